package io.github.gsonextend.metrics.model;

import com.google.gson.extend.annotations.Required;

/** {@link Person} with a rule that needs the end of the object. Only we check it. */
@SuppressWarnings("NullAway.Init")
public class RequiredPerson {
  @Required public String name;
  public int age;
  public boolean married;
  public String city;
}
