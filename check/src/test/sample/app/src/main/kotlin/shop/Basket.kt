package shop

import com.google.gson.extend.annotations.Convert

class Article(val id: Long) {
    fun label() = "#$id"
}

@Convert(on = Convert.On.ELEMENTS, toJsonExpression = "field.label()")
annotation class Labels

@Convert(toJsonExpression = "'***'")
annotation class Masked

interface Paid {
    @Masked val card: String
}

/** Only the Kotlin module sees an annotation on a parameter, or on an interface's property. */
data class Basket(@param:Labels val articles: List<Article>, override val card: String) : Paid
