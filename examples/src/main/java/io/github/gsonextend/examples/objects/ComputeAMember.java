package io.github.gsonextend.examples.objects;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.extend.annotations.MemberOrder;
import com.google.gson.extend.annotations.Property;

/** Writes what getters give: a member that has no field, and one that has. */
public final class ComputeAMember {
  @MemberOrder("fullName")
  record Name(String first, String last) {
    @Property
    String getFullName() {
      return first + " " + last;
    }
  }

  static final class Account {
    private final String number = "12345678";

    String getNumber() {
      return "****" + number.substring(4);
    }
  }

  private ComputeAMember() {}

  public static void main(String[] args) {
    System.out.println(new Gson().toJson(new Name("Li", "Ying")));
    System.out.println(new GsonBuilder().preferAccessors().create().toJson(new Account()));
  }
}
