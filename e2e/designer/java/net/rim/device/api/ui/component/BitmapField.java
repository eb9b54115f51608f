package net.rim.device.api.ui.component;

import net.rim.device.api.system.Bitmap;
import net.rim.device.api.ui.Field;

public class BitmapField extends Field {
    public BitmapField(Bitmap bitmap) { record("image", bitmap); }
    public BitmapField(Bitmap bitmap, long style) { this(bitmap); record("style", style); }
}
