package com.example.forms;

import android.os.Parcel;

class FormSections {
    Form.Section next(Parcel in) {
        // ruleid: read-parcelable
        return (Form.Section) in.readValue(getClass().getClassLoader());
    }
}
