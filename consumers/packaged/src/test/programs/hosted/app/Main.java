package app;

import app.Model.Exposed;
import app.Model.Trees;
import app.Model.User;
import app.Model.Versioned;
import io.github.gsonextend.gson.Gson;
import io.github.gsonextend.gson.GsonBuilder;
import io.github.gsonextend.gson.JsonSyntaxException;
import io.github.gsonextend.gson.extras.JsonValidationException;
import io.github.gsonextend.gson.extras.StrictJson;
import java.time.LocalDate;
import java.util.stream.Collectors;

/** Runs the relocated Gson and the host's side by side. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Gson gson = new Gson();
    System.out.println(gson.toJson(new User()));
    User user = gson.fromJson("{'user_id':8,'id':9,'état':'IDLE','seen':{'on':2}}", User.class);
    System.out.println(user.id + " " + user.state + " " + user.seen);

    Gson exposing = new GsonBuilder().excludeFieldsWithoutExposeAnnotation().create();
    System.out.println(exposing.toJson(new Exposed()));
    String zeros = "{both:0,readOnly:0,writeOnly:0,hidden:0}";
    System.out.println(gson.toJson(exposing.fromJson(zeros, Exposed.class)));
    System.out.println(new GsonBuilder().setVersion(1.2).create().toJson(new Versioned()));

    String json =
        "{any:1.50,object:{b:[true,null,'x'],a:12345678901234567890},array:[{}],nothing:null}";
    Trees trees = gson.fromJson(json, Trees.class);
    System.out.println(trees.object + " " + trees.array.size() + " " + trees.nothing.isJsonNull());
    trees.number = new com.google.gson.JsonParser().parse("1e3").getAsNumber();
    System.out.println(gson.toJson(trees));
    try {
      gson.fromJson("{object:[]}", Trees.class);
    } catch (JsonSyntaxException e) {
      System.out.println(e.getMessage());
    }

    String converted = "{amount:{n:1},tree:[12345678901234567890,1.50]}";
    System.out.println(gson.toJson(gson.fromJson(converted, Model.Converted.class)));
    try {
      StrictJson.configure(new GsonBuilder())
          .create()
          .fromJson(
              "{\"any\":1,\"object\":[],\"array\":[],\"nothing\":null,\"number\":1}", Trees.class);
    } catch (JsonValidationException e) {
      System.out.println(
          e.getErrors().stream().map(error -> error.getPath()).collect(Collectors.toList()));
    }

    System.out.println(gson.toJson(LocalDate.of(2024, 2, 29)));
    System.out.println(gson.toJson(java.sql.Date.valueOf("2024-02-29")));

    System.out.println("host: " + new com.google.gson.Gson().toJson(new Model.Base()));

    String shaped = "{first:a,at:{city:Ulm},mode:NEW}";
    System.out.println(gson.toJson(gson.fromJson(shaped, Model.Shaped.class)));
  }
}
