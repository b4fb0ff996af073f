package shop

import com.google.gson.extend.annotations.Convert

class Article(val id: Long) {
    fun label() = "#$id"
}

@Convert(on = Convert.On.ELEMENTS, toJsonExpression = "field.label()")
annotation class Labels

/** Only the Kotlin module sees an annotation on a parameter. */
data class Basket(@param:Labels val articles: List<Article>)
