package net.rim.device.api.ui;

import java.util.ArrayList;
import java.util.List;

public abstract class Manager extends Field {
    private final List<Field> fields = new ArrayList<>();

    public void add(Field field) {
        fields.add(field);
        record("fields", fields);
    }
}
