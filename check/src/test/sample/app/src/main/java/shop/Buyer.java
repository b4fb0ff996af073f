package shop;

import com.google.gson.extend.annotations.Convert;
import lombok.Data;
import shop.models.Parcel;

/** Its expression calls a method that only Lombok writes. */
@Data
public class Buyer {
  private String title;

  @Convert(toJsonExpression = "object.getTitle() + ' ' + field")
  private String name;

  private Parcel last;
}
