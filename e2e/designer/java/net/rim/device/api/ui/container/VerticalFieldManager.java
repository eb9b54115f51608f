package net.rim.device.api.ui.container;

import net.rim.device.api.ui.Manager;

public class VerticalFieldManager extends Manager {
    public VerticalFieldManager() {}
    public VerticalFieldManager(long style) { record("style", style); }
}
