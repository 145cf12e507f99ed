// GLUT's pop-up menus. Rasterlab's window shows them, with each submenu opened out.
#include "host/host.h"

enum { BUTTON_COUNT = 3, MOST_DEPTH = 6, MOST_LINES = 200 };

typedef struct {
    MenuLine line;
    int value; // a submenu's number, for a heading
    int menu;
} Item;

typedef struct {
    ValueCallback callback;
    GArray *items;
} Menu;

static struct {
    GArray *all; // Menu; their numbers count from 1
    int current, attached[BUTTON_COUNT];
    GArray *shown; // Item
} menus;

static Menu *menu_numbered(int number)
{
    const bool exists = menus.all && number >= 1 && (guint)number <= menus.all->len;
    return exists ? &g_array_index(menus.all, Menu, number - 1) : NULL;
}

int own_glutCreateMenu(ValueCallback callback)
{
    const Menu menu = {callback, g_array_new(FALSE, TRUE, sizeof(Item))};
    menus.all = menus.all ? menus.all : g_array_new(FALSE, FALSE, sizeof menu);
    g_array_append_val(menus.all, menu);
    return menus.current = (int)menus.all->len;
}

void own_glutDestroyMenu(int number)
{
    if (menu_numbered(number)) {
        g_array_set_size(menu_numbered(number)->items, 0);
    }
}

int own_glutGetMenu(void)
{
    return menus.current;
}

void own_glutSetMenu(int number)
{
    menus.current = number;
}

// Places count from 1, and 0 adds to the end.
static void set_item(int place, const char *label, int value, bool is_heading)
{
    Menu *menu = menu_numbered(menus.current);
    if (!menu || place < 0 || (guint)place > menu->items->len) {
        return;
    }
    if (!place) {
        g_array_set_size(menu->items, menu->items->len + 1);
    }
    Item *item = &g_array_index(menu->items, Item, place ? (guint)place - 1 : menu->items->len - 1);
    *item = (Item){{.is_heading = is_heading}, value, menus.current};
    g_strlcpy(item->line.label, label ? label : "", sizeof item->line.label);
}

void own_glutAddMenuEntry(const char *label, int value)
{
    set_item(0, label, value, false);
}

void own_glutAddSubMenu(const char *label, int submenu)
{
    set_item(0, label, submenu, true);
}

void own_glutChangeToMenuEntry(int place, const char *label, int value)
{
    set_item(place ? place : -1, label, value, false);
}

void own_glutChangeToSubMenu(int place, const char *label, int submenu)
{
    set_item(place ? place : -1, label, submenu, true);
}

void own_glutRemoveMenuItem(int place)
{
    const Menu *menu = menu_numbered(menus.current);
    if (menu && place >= 1 && (guint)place <= menu->items->len) {
        g_array_remove_index(menu->items, (guint)place - 1);
    }
}

void own_glutAttachMenu(int button)
{
    if (button >= 0 && button < BUTTON_COUNT) {
        menus.attached[button] = menus.current;
    }
}

void own_glutDetachMenu(int button)
{
    if (button >= 0 && button < BUTTON_COUNT) {
        menus.attached[button] = 0;
    }
}

// NOLINTNEXTLINE(misc-no-recursion): menus nest, to a depth that is checked
static void open_out(int number, int depth)
{
    const Menu *menu = depth < MOST_DEPTH ? menu_numbered(number) : NULL;
    for (guint i = 0; menu && i < menu->items->len && menus.shown->len < MOST_LINES; i++) {
        Item item = g_array_index(menu->items, Item, i);
        item.line.depth = depth;
        g_array_append_val(menus.shown, item);
        if (item.line.is_heading) {
            open_out(item.value, depth + 1);
        }
    }
}

bool menus_open(int button)
{
    if (button < 0 || button >= BUTTON_COUNT || !menus.attached[button]) {
        return false;
    }
    menus.shown = menus.shown ? menus.shown : g_array_new(FALSE, FALSE, sizeof(Item));
    g_array_set_size(menus.shown, 0);
    open_out(menus.attached[button], 0);
    MenuLine lines[MOST_LINES];
    for (guint i = 0; i < menus.shown->len; i++) {
        lines[i] = g_array_index(menus.shown, Item, i).line;
    }
    channel_send(REPLY_MENU, lines, menus.shown->len * sizeof *lines, NULL, 0);
    return menus.shown->len > 0;
}

void menus_choose(int line)
{
    if (!menus.shown || line < 0 || (guint)line >= menus.shown->len) {
        return;
    }
    const Item item = g_array_index(menus.shown, Item, line);
    const ValueCallback callback = menu_numbered(item.menu)->callback;
    if (!item.line.is_heading && callback) {
        menus.current = item.menu;
        callback(item.value);
    }
}
