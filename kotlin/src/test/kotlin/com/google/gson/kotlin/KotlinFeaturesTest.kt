package com.google.gson.kotlin

import com.google.common.truth.Truth.assertThat
import com.google.gson.Gson
import com.google.gson.JsonParseException
import com.google.gson.extend.NullableField
import com.google.gson.extend.OptionalField
import com.google.gson.extend.annotations.*
import com.google.gson.extras.OptionalAdapters
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory
import java.time.LocalDate
import java.util.Optional
import org.junit.Assert.assertThrows
import org.junit.Test

class KotlinFeaturesTest {
  data class Card(@Masked val pin: String, @Hidden val cvv: String = "none")

  data class OnParameter(val id: Int, @param:Masked val pin: String)

  class OnProperty {
    @Masked val pin = "1234"
  }

  data class OnGetter(@get:Masked val pin: String)

  data class OnField(@field:Masked val pin: String)

  class Computed {
    @Masked
    @get:Property
    val pin: String
      get() = "1234"

    @Hidden
    @get:Property
    val cvv: String
      get() = "999"
  }

  @Test
  fun annotationsCountWhereverKotlinPutsThem() {
    for (value in listOf(Card("1234", "999"), OnProperty(), OnGetter("1234"), OnField("1234"), Computed())) {
      assertThat(gson.toJson(value)).isEqualTo(json("{'pin':'***'}"))
      assertThat(gson.toJsonTree(value).toString()).isEqualTo(json("{'pin':'***'}"))
    }
    assertThat(gson.toJson(OnParameter(1, "1234"))).isEqualTo(json("{'id':1,'pin':'***'}"))
    assertThat(gson.read<Card>("{'pin':'1','cvv':'2'}")).isEqualTo(Card("1"))
  }

  @Test
  fun withoutTheModuleALostAnnotationFails() {
    for (type in listOf(Card::class.java, OnParameter::class.java, OnProperty::class.java)) {
      assertThat(mistake(Gson(), type)).contains("KotlinClasses.configure")
    }
    assertThat(Gson().toJson(OnField("1234"))).isEqualTo(json("{'pin':'***'}"))
  }

  data class Price(
    @Convert(toJsonExpression = "field / object.scale", fromJsonExpression = "field * object.scale")
    val amount: Int,
    val scale: Int = 10,
    @Default("object.scale + 1") val limit: Int,
  ) {
    @Convert(fromJsonExpression = "field + object.unit()") var label = ""

    fun unit() = "/$scale"
  }

  @Test
  fun siblings() {
    for (text in listOf("{'label':'a','amount':2,'scale':3}", "{'scale':3,'amount':2,'label':'a'}")) {
      val price = gson.read<Price>(text)
      assertThat(price).isEqualTo(Price(6, 3, 4))
      assertThat(price.label).isEqualTo("a/3")
    }
    assertThat(refused<Price>("{'amount':2}", "$.scale").message).contains("@Default")
  }

  data class Address(val city: String, val zip: Int = 0)

  data class Extra(val note: String? = null)

  data class Shaped(
    @Flatten(prefix = "home_") val home: Address,
    @Flatten val extra: Extra,
    @Within("geo") val lat: Int,
    @OmitIf("field == 0") val count: Int = 0,
    @Default val kept: String = "kept",
    @DatePattern("dd.MM.yyyy") val day: LocalDate? = null,
    @SerializeNull val gone: String? = "default",
  )

  @Test
  fun shapes() {
    roundTrip(
      Shaped(Address("Oslo"), Extra(), 59, day = LocalDate.of(2020, 2, 1), gone = null),
      "{'home_city':'Oslo','home_zip':0,'geo':{'lat':59},'kept':'kept','day':'01.02.2020','gone':null}",
    )
    assertThat(gson.read<Shaped>("{'home_city':'a','geo':{'lat':1},'kept':null}").kept).isEqualTo("kept")
    refused<Shaped>("{'geo':{'lat':1}}", "$.home_city")
    refused<Shaped>("{'home_city':'a'}", "$.geo.lat")
  }

  data class Open(@Hidden val key: String = "", @Flatten val rest: Map<String, Int>)

  @Test
  fun aFlattenedMap() {
    roundTrip(Open(rest = mapOf("a" to 1)), "{'a':1}")
    assertThat(gson.read<Open>("{'key':1}").rest).isEmpty()
    refused<Open>("{'q':null}", "$.q")
  }

  data class Omitted(@OmitIf("field == 0") val count: Int)

  @Test
  fun whatCannotComeBackIsAMistake() {
    assertThat(mistake(gson, Omitted::class.java)).contains("@OmitIf")
  }

  data class Wrapped(val a: OptionalField<String>, val b: NullableField<Int>, val c: Optional<Int> = Optional.of(1))

  @Test
  fun wrappers() {
    for (each in strict + builder().registerTypeAdapterFactory(OptionalAdapters.FACTORY).create()) {
      val value = each.read<Wrapped>("{'b':null}")
      assertThat(value.a.isPresent).isFalse()
      assertThat(value.c).isEqualTo(Optional.of(1))
      assertThat(each.read<Wrapped>("{'b':1,'c':null}").c.isPresent).isFalse()
    }
  }

  data class Same(
    @Convert(toJsonExpression = "field", fromJsonExpression = "field") val name: String?,
    @Convert(toJsonExpression = "field", fromJsonExpression = "field") val home: Address,
    @Convert(on = Convert.On.ELEMENTS, toJsonExpression = "field", fromJsonExpression = "field")
    val holes: List<Int?> = listOf(),
    @Convert(toJsonExpression = "field", fromJsonExpression = "field") val whole: List<Int?> = listOf(),
  )

  @Test
  fun identity() {
    roundTrip(Same(null, Address("a"), listOf(1)), "{'home':{'city':'a','zip':0},'holes':[1],'whole':[]}")
    assertThat(gson.read<Same>("{'home':{'city':'a'},'holes':[null,1],'whole':[2,null]}"))
      .isEqualTo(Same(null, Address("a"), listOf(null, 1), listOf(2, null)))
    assertThat(strict[0].read<Same>("{'name':null,'home':{'city':'a'}}").name).isNull()
    refused<Same>("{'home':{}}", "$.home.city")
    refused<Same>("{'home':null}", "$.home")
  }

  class Settings(var volume: Int, val name: String = "first") {
    @Transient var reads = 0
    var level = 0
      set(value) {
        field = value.coerceAtMost(9)
      }

    @AfterRead
    fun count() {
      reads++
    }
  }

  @Test
  fun hooksAccessorsAndUpdates() {
    val settings = builder().preferAccessors().create().read<Settings>("{'volume':1,'level':20}")
    assertThat(listOf(settings.volume, settings.level, settings.reads)).isEqualTo(listOf(1, 9, 1))
    for (each in strict + gson) {
      val target = Settings(1, "mine")
      assertThat(each.readInto(json("{'volume':2}"), target)).isSameInstanceAs(target)
      assertThrows(JsonParseException::class.java) { each.readInto(json("{'volume':3,'name':null}"), target) }
      assertThat(each.toJson(target)).isEqualTo(json("{'volume':2,'name':'mine','level':0}"))
    }
  }

  class Util {
    companion object {
      fun up(text: String) = text.uppercase()
    }
  }

  data class Shouted(@Convert(toJsonExpression = "Util.Companion.up(field)") val text: String)

  class Own(@Convert(toJsonExpression = "Companion.twice(field)") val text: String) {
    companion object {
      fun twice(text: String) = text + text
    }
  }

  @Test
  fun anExpressionCallsACompanion() {
    assertThat(gson.toJson(Own("a"))).isEqualTo(json("{'text':'aa'}"))
    assertThat(gson.toJson(Shouted("a"))).isEqualTo(json("{'text':'A'}"))
  }

  sealed interface Event {
    data object Stop : Event

    data class Push(val force: Int = 1) : Event
  }

  @Test
  fun sealedSubtypes() {
    val events = RuntimeTypeAdapterFactory.of(Event::class.java).registerSealedSubtypes()
    val labelled = builder().registerTypeAdapterFactory(events).create()
    assertThat(labelled.read<List<Event>>("[{'type':'Stop'},{'type':'Push'}]"))
      .containsExactly(Event.Stop, Event.Push())
  }
}
