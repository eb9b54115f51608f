package net.rim.device.api.ui.container;

import net.rim.device.api.ui.Field;
import net.rim.device.api.ui.Manager;

public class MainScreen extends Manager {
    public MainScreen() {}
    public MainScreen(long style) { record("style", style); }
    public void setTitle(String title) { record("title", title); }
    public void setBanner(Field banner) { record("banner", banner); }
    public void setStatus(Field status) { record("status", status); }
}
