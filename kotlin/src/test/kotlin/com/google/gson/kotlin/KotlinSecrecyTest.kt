package com.google.gson.kotlin

import com.google.common.truth.Truth.assertThat
import com.google.gson.Gson
import com.google.gson.GsonBuilder
import com.google.gson.JsonIOException
import com.google.gson.JsonPrimitive
import com.google.gson.JsonSerializationContext
import com.google.gson.JsonSerializer
import com.google.gson.annotations.JsonAdapter
import com.google.gson.extend.FieldConverter
import com.google.gson.extend.GsonExtensionException
import com.google.gson.extend.annotations.Convert
import com.google.gson.extend.annotations.Property
import java.lang.reflect.Type
import org.junit.Assert.assertThrows
import org.junit.Test

class KotlinSecrecyTest {
  open class Stored(@Masked open val pin: String)

  open class InField(@field:Masked open val pin: String)

  abstract class Abstract {
    @Masked abstract val pin: String
    @Hidden abstract val cvv: String
  }

  open class Computed {
    @Masked
    open val pin: String
      get() = ""
  }

  interface Face {
    @Masked val pin: String
  }

  open class Plain(open val pin: String)

  class OverStored(override val pin: String) : Stored(pin)

  class OverField(override val pin: String) : InField(pin)

  class ByGetter(@get:Property override val pin: String) : Stored(pin)

  class OverAbstract(override val pin: String, override val cvv: String) : Abstract()

  class OverComputed(override val pin: String) : Computed()

  class Faced(override val pin: String) : Face

  class Below(given: String) : Plain(given) {
    @Masked
    override val pin
      get() = super.pin
  }

  class OnSetter(@set:Masked var pin: String)

  class OnSetterParameter(@setparam:Masked var pin: String)

  class OnDelegate {
    @delegate:Masked @get:Property val pin by lazy { "1234" }
  }

  @Test
  fun aMaskHoldsAcrossOverridesAndTargets() {
    val pin = "1234"
    val values =
      listOf(
        OverStored(pin),
        OverField(pin),
        ByGetter(pin),
        OverAbstract(pin, "999"),
        OverComputed(pin),
        Faced(pin),
        Below(pin),
        OnSetter(pin),
        OnSetterParameter(pin),
        OnDelegate(),
      )
    for (each in listOf(gson, builder().preferAccessors().create())) {
      assertThat(values.associate { it.javaClass to each.toJson(it) })
        .isEqualTo(values.associate { it.javaClass to json("{'pin':'***'}") })
    }
  }

  class Repeating(@field:Masked override val pin: String) : Face

  class Wallet(val card: Face)

  interface Shown {
    @Masked @get:Property val pin: String
  }

  @Test
  fun aFieldMayBeDeclaredAsTheMaskingInterface() {
    val masked = json("{'card':{'pin':'***'}}")
    assertThat(gson.toJson(Wallet(Faced("1234")))).isEqualTo(masked)
    assertThat(Gson().toJson(Wallet(Repeating("1234")))).isEqualTo(masked)
    assertThrows(GsonExtensionException::class.java) { Gson().toJson(Wallet(Faced("1234"))) }

    class Card(override val pin: String) : Shown
    assertThat(gson.toJson(Card("1234"), Shown::class.java)).isEqualTo(json("{'pin':'***'}"))
    assertThat(assertThrows(JsonIOException::class.java) { gson.read<Wallet>("{'card':{}}") })
      .hasMessageThat()
      .contains("Interfaces can't be instantiated")
  }

  class Renamed(@Masked given: String) {
    val pin = given
  }

  class Secondary {
    val pin: String

    constructor(@Masked pin: String) {
      this.pin = pin
    }
  }

  inner class Inner(val id: Int, @param:Masked val pin: String)

  @Test
  fun aMaskThatReachesNoMemberIsRefused() {
    assertThat(mistake(gson, Renamed::class.java)).contains("parameter given")
    assertThat(mistake(gson, Secondary::class.java)).contains("parameter pin")
    assertThat(mistake(gson, Inner::class.java)).contains("parameter pin")
  }

  class OnGetter(@get:Masked val pin: String)

  class HiddenGetter(@get:Hidden val pin: String)

  @JvmInline value class Pin(@Masked val digits: String)

  class Holder(val pin: Pin)

  @Test
  fun withoutTheModuleTheseAreRefused() {
    for (type in listOf(OnGetter::class, HiddenGetter::class, OnSetter::class, Faced::class, Holder::class)) {
      assertThat(mistake(Gson(), type.java)).contains("KotlinClasses.configure")
    }
    assertThat(GsonBuilder().preferAccessors().create().toJson(OnGetter("1"))).isEqualTo(json("{'pin':'***'}"))
  }

  class Trimming(@Convert(fromJsonExpression = "field.trim()") override val pin: String) : Stored(pin)

  @Test
  fun aConversionForReadingDoesNotLiftAParentsMask() {
    assertThat(gson.toJson(Trimming("1234"))).isEqualTo(json("{'pin':'***'}"))
    assertThat(gson.read<Trimming>("{'pin':' 1 '}").pin).isEqualTo("1")
  }

  class Stars : JsonSerializer<String> {
    override fun serialize(pin: String, type: Type, context: JsonSerializationContext) = JsonPrimitive("***")
  }

  open class Adapted(@JsonAdapter(Stars::class) open val pin: String)

  class OverAdapted(override val pin: String) : Adapted(pin)

  class OverPlain(override val pin: String) : Plain(pin)

  class Backed(private val _pin: String) {
    @Masked
    val pin
      get() = _pin
  }

  class FromMap(val all: Map<String, String>) {
    @Masked val pin: String by all
  }

  @Masked @JvmInline value class Whole(val digits: String)

  @Test
  fun aMaskThatWouldBeLostIsRefused() {
    val converter =
      object : FieldConverter<String, String> {
        override fun toJson(value: String) = "***"

        override fun fromJson(json: String) = json
      }
    val converting = builder().registerFieldConverter(Plain::class.java, "pin", converter).create()
    assertThat(mistake(converting, OverPlain::class.java)).contains("registered converter")
    assertThat(mistake(gson, OverAdapted::class.java)).contains("@JsonAdapter")
    assertThat(mistake(gson, Backed::class.java)).contains("the mask of pin")
    assertThat(mistake(gson, FromMap::class.java)).contains("the mask of pin")
    assertThat(mistake(gson, Whole::class.java)).contains("on a class")
  }

  data class Key(@Masked val pin: String)

  data class Outer(val keys: List<Key>)

  data class Discreet(@Masked val pin: String) {
    override fun toString() = "key"
  }

  @Test
  fun aDataClassDoesNotShowItsSecretAsAKey() {
    for (key in listOf(Key("1234"), Outer(listOf(Key("1234"))))) {
      val error = assertThrows(GsonExtensionException::class.java) { gson.toJson(mapOf(key to 1)) }
      assertThat(error.message).contains("Key.pin")
    }
    assertThat(gson.toJson(mapOf(Discreet("1234") to 1))).isEqualTo(json("{'key':1}"))
  }
}
