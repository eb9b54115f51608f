package net.rim.device.api.ui.component;

public class PasswordEditField extends BasicEditField {
}
