package com.google.gson.kotlin.benchmark

data class Customer(val id: Long, val name: String, val email: String?, val active: Boolean = true)

data class Line(val sku: String, val quantity: Int = 1, val price: Double, val note: String? = null)

data class Order(
  val id: Long,
  val customer: Customer,
  val lines: List<Line>,
  val tags: List<String> = listOf(),
  val currency: String = "EUR",
)

data class Orders(val orders: List<Order>)
