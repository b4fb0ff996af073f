package shop

import com.google.gson.extend.annotations.Convert

class Article(val id: Long) {
    fun label() = "#$id"
}

data class Basket(
    @Convert(on = Convert.On.ELEMENTS, toJsonExpression = "field.label()") val articles: List<Article>,
)
