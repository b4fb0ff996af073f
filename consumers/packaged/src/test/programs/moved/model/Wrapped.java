package model;

import com.google.gson.extend.OptionalField;

public final class Wrapped {
  OptionalField<String> nickname;
}
