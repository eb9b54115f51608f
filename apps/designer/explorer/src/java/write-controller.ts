export const writeController = (packageName: string, viewName: string) => `package ${packageName}.controllers;

import ${packageName}.views.${viewName};
import net.rim.device.api.ui.UiApplication;

public class ${viewName}Controller {
    private ${viewName} view;

    public ${viewName}Controller() {
    }

    public ${viewName} getView() {
        if (view == null) {
            view = new ${viewName}(this);
        }
        return view;
    }

    public void showView() {
        UiApplication.getUiApplication().pushScreen(getView());
    }
}
`;
