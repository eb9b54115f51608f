package net.rim.device.api.ui.component;

import java.util.Arrays;
import net.rim.device.api.ui.Field;

public class ObjectChoiceField extends Field {
    public void setLabel(String label) { record("label", label); }
    public void setChoices(Object[] choices) { record("choices", Arrays.asList(choices)); }
    public void setSelectedIndex(int index) { record("selectedIndex", index); }
}
