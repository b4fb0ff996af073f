package com.google.gson.kotlin

import com.google.common.truth.Truth.assertThat
import com.google.gson.Gson
import com.google.gson.GsonBuilder
import com.google.gson.extend.GsonExtensionException
import com.google.gson.extend.annotations.Convert
import com.google.gson.extend.annotations.Exclude
import com.google.gson.extras.JsonValidationException
import com.google.gson.extras.StrictJson
import com.google.gson.reflect.TypeToken
import org.junit.Assert.assertThrows

@Convert(toJsonExpression = "'***'") annotation class Masked

@Exclude annotation class Hidden

fun builder(): GsonBuilder = KotlinClasses.configure(GsonBuilder())

val gson: Gson = builder().create()

/** A strict Gson for each order of registration. */
val strict: List<Gson> =
  listOf(
    StrictJson.configure(builder()).create(),
    KotlinClasses.configure(StrictJson.configure(GsonBuilder())).create(),
  )

/** JSON is spelled with single quotes here. */
fun json(text: String) = text.replace('\'', '"')

inline fun <reified T> token() = object : TypeToken<T>() {}

fun <T> readByRoutes(gson: Gson, type: TypeToken<T>, text: String): T {
  val value = gson.fromJson(json(text), type)
  val fromTree = gson.fromJson(com.google.gson.JsonParser.parseString(json(text)), type)
  assertThat(gson.toJson(fromTree, type.type)).isEqualTo(gson.toJson(value, type.type))
  return value
}

inline fun <reified T> Gson.read(text: String): T = readByRoutes(this, token<T>(), text)

fun <T> checkRoundTrip(type: TypeToken<T>, value: T, text: String) {
  for (each in strict + gson) {
    assertThat(each.toJson(value, type.type)).isEqualTo(json(text))
    assertThat(each.toJsonTree(value, type.type).toString()).isEqualTo(json(text))
    assertThat(readByRoutes(each, type, text)).isEqualTo(value)
  }
}

/** The value has this text, and comes back from it, on a plain and on a strict Gson. */
inline fun <reified T> roundTrip(value: T, text: String) = checkRoundTrip(token<T>(), value, text)

fun checkRefused(type: TypeToken<*>, text: String, path: String): GsonExtensionException {
  for (each in strict) {
    val all = assertThrows(JsonValidationException::class.java) { each.fromJson(json(text), type) }
    assertThat(all.errors.map { it.path }).contains(path)
  }
  val error = assertThrows(GsonExtensionException::class.java) { gson.fromJson(json(text), type) }
  assertThat(error.path).isEqualTo(path)
  return error
}

inline fun <reified T> refused(text: String, path: String) = checkRefused(token<T>(), text, path)

fun mistake(gson: Gson, type: Class<*>): String? =
  assertThrows(GsonExtensionException::class.java) { gson.getAdapter(type) }.message
