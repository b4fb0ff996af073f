package com.google.gson.kotlin.recipe

import com.google.gson.GsonBuilder
import com.google.gson.extend.GsonExtensionException
import com.google.gson.extend.annotations.Convert
import com.google.gson.kotlin.KotlinClasses

@Convert(toJsonExpression = "'***'") annotation class Masked

@JvmInline value class UserId(val value: UInt)

data class User(val id: UserId, val name: String = "guest", @Masked val pin: String? = null) {
  val initial by lazy { name.first() }
}

fun main() {
  val gson = KotlinClasses.configure(GsonBuilder()).create()
  val user = gson.fromJson("""{"id":4000000000,"pin":"1234"}""", User::class.java)
  println(user.initial) // g
  println(gson.toJson(user)) // {"id":4000000000,"name":"guest","pin":"***"}
  try {
    gson.fromJson("{}", User::class.java)
  } catch (e: GsonExtensionException) {
    println(e.path) // $.id
  }
}
