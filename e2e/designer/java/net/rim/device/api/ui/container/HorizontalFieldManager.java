package net.rim.device.api.ui.container;

import net.rim.device.api.ui.Manager;

public class HorizontalFieldManager extends Manager {
    public HorizontalFieldManager() {}
    public HorizontalFieldManager(long style) { record("style", style); }
}
