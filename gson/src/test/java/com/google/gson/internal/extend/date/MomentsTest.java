package com.google.gson.internal.extend.date;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import com.google.gson.internal.extend.error.Fault;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import org.junit.Test;

@SuppressWarnings("JavaUtilDate")
public class MomentsTest {
  private static final List<Class<?>> TYPES =
      List.of(
          Instant.class,
          OffsetDateTime.class,
          ZonedDateTime.class,
          Date.class,
          Timestamp.class,
          Calendar.class,
          GregorianCalendar.class);

  @Test
  public void everyMomentFitsEveryOther() throws Fault {
    for (long millis : new long[] {1_700_000_000_123L, -1, -20_000_000_000_001L}) {
      Instant instant = Instant.ofEpochMilli(millis);
      for (Class<?> from : TYPES) {
        for (Class<?> to : TYPES) {
          Object fitted = Moments.fit(Moments.fit(instant, from), to);
          assertThat(fitted).isInstanceOf(to);
          assertThat(Moments.fit(fitted, Instant.class)).isEqualTo(instant);
        }
      }
    }
  }

  @Test
  public void anOffsetIsKept() throws Fault {
    OffsetDateTime value = Instant.EPOCH.atOffset(ZoneOffset.ofHours(8));
    assertThat(Moments.fit(Moments.fit(value, Calendar.class), OffsetDateTime.class))
        .isEqualTo(value);
  }

  @Test
  public void whatTheTypeCannotHoldIsRefused() throws Fault {
    Instant fine = Instant.ofEpochSecond(1, 1);
    assertThat(Moments.fit(fine, Timestamp.class)).isEqualTo(Timestamp.from(fine));
    assertThat(refusal(fine, Date.class)).contains("millisecond");
    assertThat(refusal(Timestamp.from(fine), Calendar.class)).contains("millisecond");
    assertThat(refusal(Instant.MAX, Timestamp.class)).contains("range");
    assertThat(refusal(Instant.MIN, OffsetDateTime.class)).contains("range");
  }

  @Test
  public void otherKindsDoNotCross() {
    assertThat(refusal(LocalDate.EPOCH, Instant.class)).contains("point in time");
    assertThat(refusal(new java.sql.Date(0), Instant.class)).contains("point in time");
    assertThat(refusal(new Date(0), LocalDateTime.class)).contains("point in time");
    assertThat(refusal(Period.ofMonths(1), Duration.class)).contains("another kind");
  }

  @Test
  public void temporalTypes() {
    for (Class<?> type : List.of(Timestamp.class, Calendar.class, Period.class, LocalDate.class)) {
      assertThat(Moments.isTemporal(type)).isTrue();
    }
    assertThat(Moments.isTemporal(DayOfWeek.class)).isFalse();
    assertThat(Moments.isTemporal(String.class)).isFalse();
  }

  private static String refusal(Object value, Class<?> type) {
    return assertThrows(Fault.class, () -> Moments.fit(value, type)).getMessage();
  }
}
