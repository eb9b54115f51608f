package net.rim.device.api.system;

public class Bitmap {
    private final String path;

    private Bitmap(String path) { this.path = path; }
    public static Bitmap getBitmapResource(String path) { return new Bitmap(path); }
    public String toString() { return path; }
}
