package com.example.forms;

import android.os.Parcel;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Date;

class FormValues {
    Object any(Parcel in, ClassLoader loader) {
        // ok: read-parcelable
        return in.readValue(loader);
    }

    Integer age(Parcel in) {
        // ok: read-parcelable
        return (Integer) in.readValue(Integer.class.getClassLoader());
    }

    Boolean consent(Parcel in) {
        // ok: read-parcelable
        return (Boolean) in.readValue(null);
    }

    String name(Parcel in, ClassLoader loader) {
        // ok: read-parcelable
        return (String) in.readValue(loader);
    }

    Date birthday(Parcel in) {
        // ok: read-parcelable
        return (Date) in.readValue(null);
    }

    BigDecimal income(Parcel in) {
        // ok: read-parcelable
        return (BigDecimal) in.readValue(BigDecimal.class.getClassLoader());
    }

    Applicant fromJson(ObjectReader reader, String json) throws IOException {
        // ok: read-parcelable
        return (Applicant) reader.readValue(json);
    }
}
