package net.rim.device.api.ui.decor;

public class BackgroundFactory {
    public static Background createSolidTransparentBackground(int rgb, int alpha) {
        return new Background(String.format("%06x/%d", rgb, alpha));
    }
}
