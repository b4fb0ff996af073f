package com.google.gson.kotlin

import com.google.common.truth.Truth.assertThat
import com.google.gson.GsonBuilder
import com.google.gson.JsonDeserializer
import com.google.gson.JsonPrimitive
import com.google.gson.JsonSerializer
import com.google.gson.extend.annotations.Convert
import com.google.gson.extend.annotations.Default
import com.google.gson.extend.annotations.OmitIf
import com.google.gson.extend.annotations.SerializeNull
import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds
import org.junit.Test

class ValueClassTest {
  @JvmInline
  value class Id(val value: Int) {
    init {
      require(value > 0)
    }
  }

  @JvmInline value class Name(val text: String)

  @JvmInline value class Alias(val name: Name)

  @JvmInline value class Maybe(val text: String?)

  @JvmInline value class Tagged<T>(val item: T)

  data class Row(
    val id: Id,
    val name: Name = Name("x"),
    val parent: Id? = null,
    val alias: Alias? = null,
    val ids: List<Id> = listOf(),
  )

  data class Odd(val maybe: Maybe, val tagged: Tagged<Long>, val other: Maybe = Maybe("d"))

  @Test
  fun isItsContent() {
    roundTrip(Id(1), "1")
    roundTrip(listOf(Alias(Name("a"))), "['a']")
    roundTrip(mapOf(Name("k") to Id(2)), "{'k':2}")
    roundTrip(Row(Id(1)), "{'id':1,'name':'x','ids':[]}")
    roundTrip(
      Row(Id(1), Name("n"), Id(2), Alias(Name("a")), listOf(Id(3))),
      "{'id':1,'name':'n','parent':2,'alias':'a','ids':[3]}",
    )
    roundTrip(Odd(Maybe(null), Tagged(5L)), "{'tagged':5,'other':'d'}")
    assertThat(gson.read<Row>("{'id':1,'parent':null}")).isEqualTo(Row(Id(1)))
    assertThat(gson.read<Odd>("{'maybe':'m','tagged':5}")).isEqualTo(Odd(Maybe("m"), Tagged(5L)))
  }

  @Test
  fun isChecked() {
    refused<Row>("{'id':0}", "$.id")
    refused<Row>("{'id':1,'name':null}", "$.name")
    refused<Row>("{'id':1,'ids':[1,-1]}", "$.ids[1]")
  }

  @OptIn(ExperimentalUnsignedTypes::class)
  @Test
  fun unsigned() {
    roundTrip(
      Unsigned(UByte.MAX_VALUE, UShort.MAX_VALUE, UInt.MAX_VALUE, listOf(ULong.MAX_VALUE)),
      "{'a':255,'b':65535,'c':4294967295,'d':[18446744073709551615]}",
    )
    refused<Unsigned>("{'a':256}", "$.a")
    refused<Unsigned>("{'a':1,'c':-1}", "$.c")
    refused<Unsigned>("{'a':1,'c':1.5}", "$.c")
    refused<Unsigned>("{'a':1,'c':1e999999999}", "$.c")
    assertThat(gson.toJson(gson.read<UIntArray>("[4294967295]"))).isEqualTo("[4294967295]")
  }

  data class Unsigned(val a: UByte, val b: UShort = 0u, val c: UInt? = null, val d: List<ULong> = listOf())

  data class Converted(
    @Convert(toJsonExpression = "field", fromJsonExpression = "field") val count: UInt,
    @Default("'guest'") val name: Name,
    @Masked val secret: Name = Name("s"),
  )

  @Test
  fun features() {
    val value = gson.read<Converted>("{'count':4294967295}")
    assertThat(value).isEqualTo(Converted(UInt.MAX_VALUE, Name("guest")))
    assertThat(gson.toJson(value)).isEqualTo(json("{'count':4294967295,'name':'guest','secret':'***'}"))
  }

  data class Signed(val u: UInt, @Default("object.u") val copy: Long)

  data class Reached(@Convert(toJsonExpression = "field.a") val inner: Unsigned)

  data class Zero(@OmitIf("field == 0") val u: UInt = 0u)

  data class Blank(@OmitIf("'' == field") val name: Name = Name(""))

  data class Spelled(
    @OmitIf("field.toString() == '0'") val u: UInt = 0u,
    @OmitIf("field.text == 'object.u'") val name: Name = Name("object.u"),
    @OmitIf("object.wide() < 5") val big: Boolean = true,
  ) {
    fun wide() = u.toLong()
  }

  @Test
  fun anExpressionThatWouldMistakeTheJvmFormIsRefused() {
    assertThat(mistake(gson, Signed::class.java)).contains("unsigned u")
    assertThat(mistake(gson, Reached::class.java)).contains("unsigned a")
    assertThat(mistake(gson, Zero::class.java)).contains("box")
    assertThat(mistake(gson, Blank::class.java)).contains("box")
    roundTrip(Spelled(), "{}")
    assertThat(gson.toJson(Spelled(UInt.MAX_VALUE))).isEqualTo(json("{'u':4294967295,'big':true}"))
  }

  data class Kept(@SerializeNull val maybe: Maybe = Maybe("d"))

  @Test
  fun anEmptyBoxIsKept() {
    roundTrip(Kept(Maybe(null)), "{'maybe':null}")
  }

  data class Timed(val wait: Duration, val more: List<Duration> = listOf())

  @Test
  fun aDurationIsIso() {
    roundTrip(Timed(5.seconds, listOf(-90.seconds)), "{'wait':'PT5S','more':['-PT1M30S']}")
    assertThat(gson.read<Duration>(gson.toJson(Duration.INFINITE))).isEqualTo(Duration.INFINITE)
    refused<Timed>("{'wait':5}", "$.wait")
  }

  @JvmInline value class Pin(@Masked val digits: String)

  @Test
  fun aFeatureOnTheContentIsRefused() {
    assertThat(mistake(gson, Pin::class.java)).contains("value class")
  }

  @Test
  fun anAdapterWinsInAnyOrder() {
    fun both(adapter: Any) =
      listOf(
          builder().registerTypeAdapter(Id::class.java, adapter),
          KotlinClasses.configure(GsonBuilder().registerTypeAdapter(Id::class.java, adapter)),
          builder().registerTypeHierarchyAdapter(Id::class.java, adapter),
        )
        .map { it.create() }
    for (each in both(JsonSerializer<Id> { id, _, _ -> JsonPrimitive("#${id.value}") })) {
      assertThat(each.toJson(each.read<Row>("{'id':1}"))).startsWith(json("{'id':'#1'"))
    }
    for (each in both(JsonDeserializer { element, _, _ -> Id(element.asInt + 1) })) {
      assertThat(each.toJson(each.read<Row>("{'id':1}"))).startsWith(json("{'id':2"))
    }
  }
}
