import java.util.List;
import java.util.StringJoiner;
import net.rim.device.api.ui.Field;
import net.rim.device.api.ui.UiApplication;

/** Shows the view of each controller that is named, and prints what the stand-ins recorded, as JSON. */
public class ShowScreens {
    public static void main(String[] controllers) throws Exception {
        StringJoiner screens = new StringJoiner(",", "{", "}");
        for (String name : controllers) {
            Class<?> type = Class.forName(name);
            Object controller = type.getConstructor().newInstance();
            type.getMethod("showView").invoke(controller);
            Field screen = UiApplication.getUiApplication().getActiveScreen();
            if (screen != type.getMethod("getView").invoke(controller)) throw new Error(name + " made two views");
            screens.add(toJson(screen.getClass().getSimpleName()) + ":" + toJson(screen));
        }
        System.out.println(screens);
    }

    private static String toJson(Object value) {
        if (value instanceof Field) {
            StringJoiner members = new StringJoiner(",", "{", "}");
            members.add("\"type\":" + toJson(value.getClass().getSimpleName()));
            ((Field) value).recorded.forEach((name, member) -> members.add(toJson(name) + ":" + toJson(member)));
            return members.toString();
        }
        if (value instanceof List) {
            StringJoiner items = new StringJoiner(",", "[", "]");
            for (Object item : (List<?>) value) items.add(toJson(item));
            return items.toString();
        }
        StringBuilder text = new StringBuilder("\"");
        for (char unit : String.valueOf(value).toCharArray()) {
            text.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
        }
        return text.append('"').toString();
    }
}
