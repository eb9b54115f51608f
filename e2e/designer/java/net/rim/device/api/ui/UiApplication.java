package net.rim.device.api.ui;

public class UiApplication {
    private static final UiApplication running = new UiApplication();
    private Manager active;

    public static UiApplication getUiApplication() { return running; }
    public void pushScreen(Manager screen) { active = screen; }
    public Manager getActiveScreen() { return active; }
}
