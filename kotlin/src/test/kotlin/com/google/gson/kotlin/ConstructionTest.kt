package com.google.gson.kotlin

import com.google.common.truth.Truth.assertThat
import com.google.gson.GsonBuilder
import com.google.gson.InstanceCreator
import com.google.gson.annotations.SerializedName
import com.google.gson.extend.GsonExtensionException
import com.google.gson.extend.NullableField
import com.google.gson.extend.OptionalField
import com.google.gson.extend.annotations.Property
import com.google.gson.extras.JsonValidationException
import com.google.gson.kotlin.internal.SealedClasses
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory
import org.junit.Assert.assertThrows
import org.junit.Test

class ConstructionTest {
  data class User(val id: Int, val name: String = "guest", val nick: String? = null)

  @Test
  fun defaults() {
    for (each in strict + gson) {
      assertThat(each.read<User>("{'id':1}")).isEqualTo(User(1))
      assertThat(each.read<User>("{'nick':null,'name':'a','id':1}")).isEqualTo(User(1, "a"))
    }
    roundTrip(User(1, "a", "b"), "{'id':1,'name':'a','nick':'b'}")
  }

  @Test
  fun absenceAndNull() {
    refused<User>("{}", "$.id")
    refused<User>("{'id':null}", "$.id")
    refused<List<User>>("[{'id':1},{'id':1,'name':null}]", "$[1].name")
    val all = assertThrows(JsonValidationException::class.java) { strict[0].read<User>("{'name':null}") }
    assertThat(all.errors.map { it.path }).containsExactly("$.id", "$.name")
  }

  data class Optionally(val a: String?, val b: Int? = 5, val next: Optionally? = null)

  @Test
  fun anExplicitNullBeatsADefault() {
    for (each in strict + gson) {
      assertThat(each.read<Optionally>("{}")).isEqualTo(Optionally(null, 5))
      assertThat(each.read<Optionally>("{'b':null,'next':null}")).isEqualTo(Optionally(null, null))
    }
  }

  data class Wide(
    val p0: Int = 0, val p1: Int = 1, val p2: Int = 2, val p3: Int = 3,
    val p4: Int = 4, val p5: Int = 5, val p6: Int = 6, val p7: Int = 7,
    val p8: Int = 8, val p9: Int = 9, val p10: Int = 10, val p11: Int = 11,
    val p12: Int = 12, val p13: Int = 13, val p14: Int = 14, val p15: Int = 15,
    val p16: Int = 16, val p17: Int = 17, val p18: Int = 18, val p19: Int = 19,
    val p20: Int = 20, val p21: Int = 21, val p22: Int = 22, val p23: Int = 23,
    val p24: Int = 24, val p25: Int = 25, val p26: Int = 26, val p27: Int = 27,
    val p28: Int = 28, val p29: Int = 29, val p30: Int = 30, val p31: Int = 31,
    val p32: Int = 32, val p33: Int = 33,
    val last: String = "after $p33",
  )

  @Test
  fun moreThan32Parameters() {
    assertThat(gson.read<Wide>("{}")).isEqualTo(Wide())
    assertThat(gson.read<Wide>("{'p1':0,'p31':0,'p33':7}")).isEqualTo(Wide(p1 = 0, p31 = 0, p33 = 7))
  }

  class Checked private constructor(val pin: String, val tries: Int = 3) {
    init {
      require(pin.length == 4) { "bad pin $pin" }
    }
  }

  @Test
  fun initBlocksAndPrivateConstructors() {
    assertThat(gson.read<Checked>("{'pin':'1234'}").tries).isEqualTo(3)
    val error = refused<Map<String, Checked>>("{'k':{'pin':'98765'}}", "$.k")
    assertThat(error.message).doesNotContain("98765")
    assertThat(error).hasCauseThat().isInstanceOf(IllegalArgumentException::class.java)
  }

  enum class Color {
    RED
  }

  data class Parts(
    val list: List<String> = listOf(),
    val map: Map<String, List<Int>> = mapOf(),
    val colors: Set<Color> = setOf(),
    val color: Color = Color.RED,
  )

  class Arrayed(val sure: Array<String>, val unsure: Array<String?> = arrayOf())

  data class Holes(val list: List<String?>, val map: Map<Int, List<Int?>?>)

  @Test
  fun elements() {
    refused<Parts>("{'list':['a',null]}", "$.list[1]")
    refused<Parts>("{'map':{'k':null}}", "$.map.k")
    refused<Parts>("{'map':{'k':[1,null]}}", "$.map.k[1]")
    refused<Parts>("{'colors':['BLUE']}", "$.colors[0]")
    refused<Parts>("{'color':'BLUE'}", "$.color")
    refused<Arrayed>("{'sure':[null]}", "$.sure[0]")
    for (each in strict + gson) {
      assertThat(each.read<Arrayed>("{'sure':[],'unsure':[null]}").unsure.toList()).containsExactly(null)
      assertThat(each.read<Holes>("{'list':['a',null],'map':{'1':null,'2':[null,3]}}"))
        .isEqualTo(Holes(listOf("a", null), mapOf(1 to null, 2 to listOf(null, 3))))
    }
    val all =
      assertThrows(JsonValidationException::class.java) {
        strict[0].read<Holes>("{'list':[1,null,2],'map':{}}")
      }
    assertThat(all.errors.map { it.path }).containsExactly("$.list[0]", "$.list[2]")
  }

  data class Box<T>(val item: T, val more: List<T> = listOf())

  data class Bounded<T : Any>(val item: T)

  data class Boxes(val sure: Box<String>, val unsure: Box<String?>)

  @Test
  fun generics() {
    roundTrip(Box(User(1)), "{'item':{'id':1,'name':'guest'},'more':[]}")
    roundTrip(Boxes(Box("a"), Box(null, listOf(null))), "{'sure':{'item':'a','more':[]},'unsure':{'more':[null]}}")
    refused<Bounded<String>>("{}", "$.item")
    refused<Boxes>("{'sure':{},'unsure':{}}", "$.sure.item")
    refused<Boxes>("{'sure':{'item':'a','more':[null]},'unsure':{}}", "$.sure.more[0]")
    roundTrip(1 to "a", "{'first':1,'second':'a'}")
  }

  abstract class Animal<T>(val tag: T, @SerializedName("n") @Masked open val name: String) {
    var legs = 4
  }

  class Dog(tag: Long, override val name: String = "Rex") : Animal<Long>(tag, "unused")

  @Test
  fun inheritance() {
    val dog = gson.read<Dog>("{'tag':7,'legs':3}")
    assertThat(listOf(dog.tag, dog.name, dog.legs)).isEqualTo(listOf(7L, "Rex", 3))
    assertThat(gson.toJson(dog)).isEqualTo(json("{'n':'***','tag':7,'legs':3}"))
    refused<Dog>("{}", "$.tag")
  }

  class Body(val id: Int) {
    var label = "#$id"
    var note: String? = "none"
    lateinit var owner: String
    val twice by lazy { id * 2 }
  }

  @Test
  fun propertiesOutsideTheConstructor() {
    for (each in strict + gson) {
      val body = each.read<Body>("{'owner':'me','id':2,'note':null}")
      assertThat(body.twice).isEqualTo(4)
      assertThat(each.toJson(body)).isEqualTo(json("{'id':2,'label':'#2','owner':'me'}"))
    }
    refused<Body>("{'id':2}", "$.owner")
    refused<Body>("{'id':2,'owner':'me','label':null}", "$.label")
  }

  class Derived(seed: Int) {
    val twice = seed * 2
  }

  @Test
  fun aParameterWithoutAMemberFailsOnlyOnReading() {
    assertThat(gson.toJson(Derived(2))).isEqualTo(json("{'twice':4}"))
    assertThat(refused<Derived>("{'twice':4}", "$").message).contains("parameter seed")
  }

  @Test
  fun anInstanceCreatorWinsInAnyOrder() {
    val creator = InstanceCreator { User(9, "made") }
    val before = KotlinClasses.configure(GsonBuilder().registerTypeAdapter(User::class.java, creator))
    for (each in listOf(before, builder().registerTypeAdapter(User::class.java, creator))) {
      assertThat(each.create().read<User>("{'nick':'n'}")).isEqualTo(User(9, "made", "n"))
    }
  }

  sealed class Shape(val sides: Int = 0) {
    object Dot : Shape()

    data class Circle(val radius: Int = 1) : Shape()

    companion object Named
  }

  @Test
  fun anObjectReadsAsItself() {
    roundTrip(Shape.Dot, "{'sides':0}")
    assertThat(gson.read<Shape.Dot>("{'sides':5}")).isSameInstanceAs(Shape.Dot)
    assertThat(Shape.Dot.sides).isEqualTo(0)
    roundTrip(Shape.Named, "{}")
  }

  @Test
  fun sealedSubclasses() {
    assertThat(SealedClasses.subclassesOf(Shape::class.java).toList())
      .containsExactly(Shape.Dot::class.java, Shape.Circle::class.java)
    assertThat(SealedClasses.subclassesOf(User::class.java)).isEmpty()
    assertThat(SealedClasses.subclassesOf(String::class.java)).isEmpty()
  }

  open class Page<T> {
    var items: List<T>? = null
  }

  class Names : Page<String>()

  class Maybes : Page<String?>()

  class Pages(val page: Page<String>)

  class Wrapped(val some: OptionalField<NullableField<List<String>>>)

  sealed class Outcome<out T> {
    class Ok<T>(val value: T) : Outcome<T>()
  }

  class Reply(val outcome: Outcome<String>)

  @Test
  fun nullsAreFoundThroughParentsSubtypesAndWrappers() {
    refused<Names>("{'items':['a',null]}", "$.items[1]")
    assertThat(gson.read<Maybes>("{'items':[null]}").items).containsExactly(null)
    refused<Pages>("{'page':{'items':[null]}}", "$.page.items[0]")
    refused<Wrapped>("{'some':[null]}", "$.some[0]")
    assertThat(gson.read<Wrapped>("{'some':null}").some.isPresent).isTrue()

    val labels = RuntimeTypeAdapterFactory.of(Outcome::class.java).registerSealedSubtypes()
    val labelled = builder().registerTypeAdapterFactory(labels).create()
    val error = assertThrows(GsonExtensionException::class.java) { labelled.read<Reply>("{'outcome':{'type':'Ok'}}") }
    assertThat(error.path).isEqualTo("$.outcome.value")
  }

  data class Span(val days: IntRange)

  @Test
  fun aRangeIsAsInGson() {
    roundTrip(Span(1..3), "{'days':{'first':1,'last':3,'step':1}}")
  }

  class Functions {
    @Property @JvmName("most") fun most() = ULong.MAX_VALUE
  }

  class Mangled {
    @Property fun most() = ULong.MAX_VALUE
  }

  class Internal {
    @Property internal fun total() = 1
  }

  @Test
  fun aFunctionHasItsKotlinType() {
    assertThat(gson.toJson(Functions())).isEqualTo(json("{'most':18446744073709551615}"))
    assertThat(mistake(gson, Mangled::class.java)).contains("@JvmName")
    assertThat(mistake(gson, Internal::class.java)).contains("@JvmName")
  }
}
