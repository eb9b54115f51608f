package net.rim.device.api.ui.decor;

public class Background {
    private final String description;

    Background(String description) { this.description = description; }
    public String toString() { return description; }
}
