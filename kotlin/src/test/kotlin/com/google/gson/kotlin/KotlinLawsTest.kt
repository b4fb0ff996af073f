package com.google.gson.kotlin

import com.google.common.truth.Truth.assertThat
import com.google.gson.Gson
import com.google.gson.GsonBuilder
import com.google.gson.JsonPrimitive
import com.google.gson.ReflectionAccessFilter
import com.google.gson.TypeAdapter
import com.google.gson.TypeAdapterFactory
import com.google.gson.extend.annotations.Convert
import com.google.gson.extend.annotations.SerializeNull
import com.google.gson.extras.ClassSerializer
import com.google.gson.extras.JsonValidationException
import com.google.gson.extras.SerializerRegistry
import com.google.gson.extras.StrictJson
import com.google.gson.reflect.TypeToken
import com.google.gson.stream.JsonReader
import com.google.gson.stream.JsonWriter
import org.junit.Assert.assertThrows
import org.junit.Test

class KotlinLawsTest {
  /** Wraps the adapter of every type, and notes the class of each value that passes. */
  class Forwarder : TypeAdapterFactory {
    val seen = mutableSetOf<Class<*>>()

    override fun <T> create(gson: Gson, type: TypeToken<T>): TypeAdapter<T> {
      val next = gson.getDelegateAdapter(this, type)
      return object : TypeAdapter<T>() {
        override fun write(out: JsonWriter, value: T) {
          seen.add(type.rawType)
          next.write(out, value)
        }

        override fun read(source: JsonReader): T {
          seen.add(type.rawType)
          return next.read(source)
        }
      }
    }
  }

  private fun bothOrders(factory: TypeAdapterFactory) =
    listOf(
      builder().registerTypeAdapterFactory(factory),
      KotlinClasses.configure(GsonBuilder().registerTypeAdapterFactory(factory)),
    )

  @JvmInline value class Pin(val digits: String)

  data class Account(val pin: Pin, val count: UInt)

  @Test
  fun aWrapperSeesValueClassesInAnyOrder() {
    val forwarder = Forwarder()
    val account = Account(Pin("12"), UInt.MAX_VALUE)
    for (each in bothOrders(forwarder).map { it.create() }) {
      forwarder.seen.clear()
      assertThat(each.toJson(account)).isEqualTo(json("{'pin':'12','count':4294967295}"))
      assertThat(forwarder.seen).containsAtLeast(Pin::class.java, UInt::class.java)
      forwarder.seen.clear()
      assertThat(each.fromJson("""{"pin":"12","count":4294967295}""", Account::class.java)).isEqualTo(account)
      assertThat(forwarder.seen).containsAtLeast(Pin::class.java, UInt::class.java)
    }
  }

  @Test
  fun aRegistryMasksAValueClassInAnyOrder() {
    val registry =
      SerializerRegistry()
        .register(
          object : ClassSerializer<Pin> {
            override fun supportsClassForSerialization(type: Class<*>) = type == Pin::class.java

            override fun serialize(value: Pin) = JsonPrimitive("***")
          }
        )
    for (each in bothOrders(registry).map { it.create() }) {
      assertThat(each.toJson(Account(Pin("12"), 1u))).isEqualTo(json("{'pin':'***','count':1}"))
      assertThat(each.read<Account>("{'pin':'12','count':1}").pin).isEqualTo(Pin("12"))
    }
  }

  @JvmInline value class Tags(val all: List<String>) : List<String> by all

  @Test
  fun valueClassesThatGsonWouldNotReflectOn() {
    roundTrip(Tags(listOf("a")), "['a']")
    val closed = builder().addReflectionAccessFilter(ReflectionAccessFilter.BLOCK_ALL_PLATFORM).create()
    assertThat(closed.toJson(closed.read<Account>("{'pin':'1','count':2}"))).isEqualTo(json("{'pin':'1','count':2}"))
  }

  data class Holes(
    @Convert(fromJsonExpression = "field") val whole: List<Int?> = listOf(),
    @Convert(on = Convert.On.ELEMENTS, fromJsonExpression = "field") val each: List<Int?> = listOf(),
    @Convert(fromJsonExpression = "field") val deep: Map<String, List<Int?>> = mapOf(),
    @Convert(fromJsonExpression = "object.on ? field : null") val late: List<Int?> = listOf(),
    @Convert(fromJsonExpression = "field") val sure: List<Int> = listOf(),
    @Convert(fromJsonExpression = "field") val points: List<java.awt.Point?> = listOf(),
    val on: Boolean = true,
  )

  private val forwarding = bothOrders(Forwarder()).map { StrictJson.configure(it).create() }

  @Test
  fun aConversionHandsOnTheNullsThatTheTypeAllows() {
    val holes = listOf(1, null)
    val text = "{'whole':[1,null],'each':[1,null],'deep':{'a':[1,null]},'late':[1,null],'points':[null],'on':true}"
    for (each in strict + forwarding + gson) {
      assertThat(each.read<Holes>(text))
        .isEqualTo(Holes(holes, holes, mapOf("a" to holes), holes, points = listOf(null)))
    }
  }

  @Test
  fun allElseStaysStrict() {
    refused<Holes>("{'whole':null}", "$.whole")
    refused<Holes>("{'deep':{'a':null}}", "$.deep.a")
    refused<Holes>("{'whole':[null],'sure':[null]}", "$.sure[0]")
    for (each in strict + forwarding) {
      val text = "{'whole':['1',null,true],'points':[null,{'x':1,'y':null}]}"
      val all = assertThrows(JsonValidationException::class.java) { each.read<Holes>(text) }
      assertThat(all.errors.map { it.path }).containsExactly("$.whole[0]", "$.whole[2]", "$.points[1].y")
      assertThrows(JsonValidationException::class.java) { each.read<List<Int>>("[null]") }
    }
  }

  data class Nick(val usual: String? = null, val lost: String? = "x", @SerializeNull val kept: String? = "x")

  @Test
  fun aNullBesideADefaultNeedsSerializeNull() {
    assertThat(gson.toJson(Nick(null, null, null))).isEqualTo(json("{'kept':null}"))
    assertThat(gson.read<Nick>("{'kept':null}")).isEqualTo(Nick(null, "x", null))
    val all = builder().serializeNulls().create()
    assertThat(all.read<Nick>(all.toJson(Nick(null, null, null)))).isEqualTo(Nick(null, null, null))
  }
}
