package com.google.gson.kotlin

import com.google.common.truth.Truth.assertThat
import com.google.gson.Gson
import com.google.gson.GsonBuilder
import com.google.gson.extend.annotations.Property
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
}
