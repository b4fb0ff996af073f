package com.google.gson.internal.extend.error;

/** The kinds of error. Each has a remedy and an entry in {@code docs/troubleshooting.md}. */
public enum Problem {
  BAD_EXPRESSION("bad-expression", "Correct the expression."),
  MISSING_MVEL("missing-mvel", "Add the dependency org.mvel:mvel2:2.5.4.Final."),
  BAD_CONVERTER("bad-converter", "Name a converter that exists and suits the field."),
  BAD_TABLE("bad-table", "Correct the table."),
  NOT_IN_TABLE("not-in-table", "Correct the value, or add a row for it."),
  CONFLICT("conflicting-features", "Remove one of the two."),
  MISPLACED("misplaced-feature", "Remove the annotation, or change it or the field's type."),
  KOTLIN_TARGET(
      "kotlin-target",
      "Add gson-extend-kotlin and call KotlinClasses.configure(builder), or write @field: before the annotation's name."),
  KOTLIN_METADATA("kotlin-metadata", "Keep the class and its members from the shrinker."),
  KOTLIN_PARAMETER(
      "kotlin-parameter", "Give the parameter a default, or make it a property that is read."),
  CANNOT_VANISH("cannot-vanish", "Make it the type of a field, or use NullableField."),
  BAD_DATE_PATTERN("bad-date-pattern", "Correct the @DatePattern."),
  UNKNOWN_FIELD("unknown-field", "Give the field's Java name, not its JSON name."),
  CONVERSION_FAILED("conversion-failed", "Correct the value, or let the conversion handle it."),
  WRONG_INPUT("wrong-input", "Correct the JSON, or change jsonType or the converter's input type."),
  DOES_NOT_FIT("result-does-not-fit", "Correct the value, the conversion or the field's type."),
  UNWRITABLE("unwritable-result", "Return a value that Gson can write, or register an adapter."),
  DUPLICATE_KEY("duplicate-key", "Remove one of the entries, or convert keys one to one."),
  BAD_DATE("bad-date", "Correct the value or the @DatePattern."),
  MISSING("missing-member", "Add the member, or make the field an OptionalField."),
  WRONG_NULL("null-member", "Correct the JSON, or give the field a type that allows this."),
  NAME_CLASH("name-clash", "Rename one of the two, or give @Flatten a prefix."),
  UNKNOWN_MEMBER("unknown-member", "Correct the JSON, or add a field for the member."),
  METHOD_FAILED("method-failed", "Correct the value or the method."),
  SHRUNK("removed-by-shrinker", "Shrink with the rules in the jar, or keep that code by hand."),
  LIMIT("limit-exceeded", "Send smaller values.");

  public final String anchor;
  final String remedy;

  Problem(String anchor, String remedy) {
    this.anchor = anchor;
    this.remedy = remedy;
  }
}
