package io.github.gsonextend.examples.objects;

import static com.google.common.truth.Truth.assertThat;

import io.github.gsonextend.examples.Printed;
import org.junit.Test;

public class ObjectRecipesTest {
  @Test
  public void defaultAndOmit() throws Exception {
    assertThat(Printed.by(DefaultAndOmit::main))
        .containsExactly("User[id=4, name=guest, tags=[]]", "{'id':4,'name':'guest'}")
        .inOrder();
  }

  @Test
  public void flattenAndNest() throws Exception {
    assertThat(Printed.by(FlattenAndNest::main))
        .containsExactly(
            "{'to_city':'Oslo','to_zip':'0150','price':{'amount':5,'currency':'NOK'}}",
            "Order[to=Address[city=Oslo, zip=0150], amount=5, currency=NOK]")
        .inOrder();
  }

  @Test
  public void keepUnknownMembers() throws Exception {
    assertThat(Printed.by(KeepUnknownMembers::main)).containsExactly("{'id':2,'z':1.10,'a':null}");
  }

  @Test
  public void computeAMember() throws Exception {
    assertThat(Printed.by(ComputeAMember::main))
        .containsExactly(
            "{'fullName':'Li Ying','first':'Li','last':'Ying'}", "{'number':'****5678'}")
        .inOrder();
  }

  @Test
  public void checkAfterReading() throws Exception {
    assertThat(Printed.by(CheckAfterReading::main))
        .containsExactly("$[1]: java.lang.IllegalArgumentException: from is after to");
  }

  @Test
  public void matchNames() throws Exception {
    assertThat(Printed.by(MatchNames::main))
        .containsExactly("Book[title=Emma]", "$.titel")
        .inOrder();
  }

  @Test
  public void updateAnObject() throws Exception {
    assertThat(Printed.by(UpdateAnObject::main))
        .containsExactly("{'host':'localhost','retries':3}");
  }
}
