#include "tests/ui/user.h"

#include "ui/panels/tree_panel.h"

#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QMenuBar>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QTest>
#include <QTimer>
#include <QToolBar>
#include <QVariantAnimation>

namespace gusset::test {
namespace {

constexpr int patience = 120'000; // ms

/// Qt3D makes its frames on the ticks of the animation clock, so counting those is as good on a slow machine.
void waitForFrames()
{
    int ticks = 0;
    QVariantAnimation clock;
    clock.setStartValue(0.0);
    clock.setEndValue(1.0);
    clock.setDuration(patience);
    QObject::connect(&clock, &QVariantAnimation::valueChanged, [&ticks] { ++ticks; });
    clock.start();
    std::ignore = QTest::qWaitFor([&ticks] { return ticks >= 8; }, patience);
}

void typeFileName(QDialog& dialog, const QString& path)
{
    auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
    QTest::keyClick(name, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(name, path);
    QTest::keyClick(name, Qt::Key_Return);
}

std::shared_ptr<Home> withTheme(std::shared_ptr<Home> home)
{
    if (const QString theme = qEnvironmentVariable("GUSSET_THEME"); !theme.isEmpty())
        QSettings().setValue("window/theme", theme);
    return home;
}

/// The actions to click, one for each level of menus. Empty when the menu lacks the key.
QStringList wayTo(QMenu& menu, const QString& key)
{
    if (std::ranges::any_of(menu.actions(), [&key](const QAction* action) { return action->objectName() == key; }))
        return {key};
    for (const QAction* action : menu.actions()) {
        if (!action->menu() || !action->isEnabled())
            continue;
        emit action->menu()->aboutToShow();
        if (const QStringList rest = wayTo(*action->menu(), key); !rest.isEmpty())
            return QStringList{action->objectName()} + rest;
    }
    return {};
}

} // namespace

User::User(std::shared_ptr<Home> home) : m_home(withTheme(std::move(home))), m_viewport(find<ui::Viewport>())
{
    if (const QStringList sides = qEnvironmentVariable("GUSSET_WINDOW").split('x'); sides.size() == 2)
        m_window.setGeometry(0, 0, sides[0].toInt(), sides[1].toInt());
    // The real pointer would send hovers of its own.
    QCursor::setPos(m_window.screen()->geometry().bottomRight());
    m_window.show();
    activate(m_window);
}

void User::require(bool condition, const QString& problem)
{
    if (!condition)
        throw Error(problem);
}

void User::activate(QWidget& window)
{
    // The test's display has no window manager to hand the focus over. A dialog that comes meanwhile keeps it.
    const auto isActive = [&window] {
        window.activateWindow();
        const QWidget* dialog = QApplication::activeModalWidget();
        return QApplication::activeWindow() == &window || (dialog && dialog != &window);
    };
    require(QTest::qWaitForWindowExposed(&window, patience) && QTest::qWaitFor(isActive, patience), "No focus");
}

void User::press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(m_window.windowHandle(), key, modifiers);
}

void User::typeInto(const QString& key, const QString& text)
{
    auto& line = find<QLineEdit>(key);
    QCoreApplication::processEvents();
    find<QScrollArea>("inspectorSheet").ensureWidgetVisible(&line);
    QTest::mouseClick(m_window.windowHandle(), Qt::LeftButton, {}, line.mapTo(&m_window, line.rect().center()));
    require(line.hasFocus(), "A click does not reach the field " + key);
    press(Qt::Key_A, Qt::ControlModifier);
    type(text);
}

void User::enter(const QString& key, const QString& text)
{
    typeInto(key, text);
    press(Qt::Key_Return);
}

void User::clickButton(const QString& action)
{
    QTest::mouseClick(find<QToolBar>().widgetForAction(&find<QAction>(action)), Qt::LeftButton);
}

void User::chooseFromMenu(const QString& action)
{
    QMenuBar* bar = m_window.menuBar();
    const QList<QAction*> titles = bar->actions();
    const auto title =
        std::ranges::find_if(titles, [&](const QAction* each) { return !wayTo(*each->menu(), action).isEmpty(); });
    require(title != titles.end(), "No menu has " + action);
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(*title).center());
    chooseFromPopup(action);
}

void User::chooseFromPopup(const QString& action)
{
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    require(menu, "No menu is open for " + action);
    const QStringList way = wayTo(*menu, action);
    require(!way.isEmpty(), "The menu lacks " + action);
    for (const QString& key : way) {
        // A submenu has no window until a moment after the click.
        require(QTest::qWaitFor([menu] { return menu->isVisible(); }, patience) && QTest::qWaitForWindowExposed(menu),
                "The menu does not open for " + key);
        const QList<QAction*> actions = menu->actions();
        QAction* next = *std::ranges::find(actions, key, &QAction::objectName);
        QMenu* submenu = next->menu();
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(next).center());
        menu = submenu;
    }
}

void User::searchPalette(const QString& text)
{
    press(Qt::Key_K, Qt::ControlModifier);
    require(QApplication::activePopupWidget(), "The palette does not open");
    type(text);
}

void User::type(const QString& text)
{
    for (const QChar letter : text)
        QTest::keyClick(m_window.windowHandle(), letter.toLatin1());
}

void User::choose(const QString& key, const QString& text)
{
    QCoreApplication::processEvents();
    auto& list = find<QComboBox>(key);
    const int row = list.findText(text);
    require(row >= 0, text + " is not offered in " + key);
    find<QScrollArea>("inspectorSheet").ensureWidgetVisible(&list);
    QTest::mouseClick(&list, Qt::LeftButton, {}, {list.width() - 8, list.height() / 2});
    QTest::keyClick(list.view(), Qt::Key_Home);
    for (int step = 0; step < row; ++step)
        QTest::keyClick(list.view(), Qt::Key_Down);
    QTest::keyClick(list.view(), Qt::Key_Return);
}

void User::clickInTree(const document::Item& item)
{
    auto& tree = find<ui::TreePanel>();
    const QModelIndex index = tree.treeModel().indexOf(item);
    require(index.isValid(), "The tree lacks the item");
    tree.scrollTo(index);
    QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, tree.visualRect(index).center());
}

void User::hover(QPoint pixel)
{
    QTest::mouseMove(m_viewport.surface(), pixel);
}

void User::click(QPoint pixel, Qt::KeyboardModifiers modifiers)
{
    hover(pixel);
    QTest::mouseClick(m_viewport.surface(), Qt::LeftButton, modifiers, pixel);
}

void User::rightClick(QPoint pixel)
{
    hover(pixel);
    QTest::mouseClick(m_viewport.surface(), Qt::RightButton, {}, pixel);
}

void User::drag(Qt::MouseButton button, QPoint from, QPoint to)
{
    QTest::mousePress(m_viewport.surface(), button, {}, from);
    hover((from + to) / 2);
    hover(to);
    QTest::mouseRelease(m_viewport.surface(), button, {}, to);
}

void User::turnWheel(QPoint pixel, int notches)
{
    QWheelEvent turn(pixel, m_viewport.surface()->mapToGlobal(pixel), {}, {0, notches * 120}, {}, {}, Qt::NoScrollPhase,
                     false);
    QCoreApplication::sendEvent(m_viewport.surface(), &turn);
}

void User::answering(const std::function<void()>& action, const std::function<void(QDialog&)>& answer)
{
    bool answered = false;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&] {
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            watch.stop();
            activate(*dialog);
            answer(*dialog);
            answered = true;
        }
    });
    watch.start(10);
    action();
    require(QTest::qWaitFor([&answered] { return answered; }, patience), "No dialog came");
    if (m_window.isVisible() && !QApplication::activeModalWidget())
        activate(m_window);
}

QString User::answering(const std::function<void()>& action, QMessageBox::StandardButton button)
{
    QString text;
    answering(action, [&](QDialog& dialog) {
        const auto& box = dynamic_cast<QMessageBox&>(dialog);
        text = box.text();
        QTest::mouseClick(box.button(button), Qt::LeftButton);
    });
    return text;
}

void User::open(const QString& path)
{
    answering([this] { press(Qt::Key_O, Qt::ControlModifier); }, [&](QDialog& dialog) { typeFileName(dialog, path); });
    waitUntilLoaded();
    require(m_window.editor().document() && QFileInfo(document().path()) == QFileInfo(path), "Not opened: " + path);
}

void User::saveAs(const QString& path, int fileType)
{
    answering([this] { press(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier); },
              [&](QDialog& dialog) {
                  auto* types = dialog.findChild<QComboBox*>("fileTypeCombo");
                  QTest::keyClick(types, Qt::Key_Home);
                  for (int step = 0; step < fileType; ++step)
                      QTest::keyClick(types, Qt::Key_Down);
                  typeFileName(dialog, path);
              });
}

void User::waitUntilLoaded()
{
    require(QTest::qWaitFor([this] { return !m_window.isLoading(); }, patience), "The load never ended");
    if (m_window.editor().document())
        view();
}

QImage User::view()
{
    QWindow* surface = m_viewport.surface();
    require(QTest::qWaitForWindowExposed(surface, patience), "The view never showed");
    QImage previous;
    QImage frame;
    do {
        waitForFrames();
        previous = std::exchange(frame, surface->screen()->grabWindow(surface->winId()).toImage());
    } while (frame != previous);
    return frame;
}

std::vector<QPoint> User::pixelsOf(const document::Item& item, int step) const
{
    std::vector<QPoint> pixels;
    for (int y = step; y < m_viewport.height(); y += step)
        for (int x = step; x < m_viewport.width(); x += step)
            if (const auto hit = document::pick(document(), camera().rayThrough(QPoint(x, y)));
                hit && hit->item == item)
                pixels.emplace_back(x, y);
    return pixels;
}

QPoint User::middleOfFace(const document::Item& item) const
{
    std::map<std::array<long, 4>, std::vector<QPoint>> byPlane;
    constexpr std::size_t enough = 1000; // finding a pixel's face takes far longer than finding its item
    const std::vector<QPoint> shown = pixelsOf(item, 3);
    for (std::size_t at = 0; at < shown.size(); at += shown.size() / enough + 1) {
        const QPoint pixel = shown[at];
        if (const auto face = document::pickHostFace(document(), camera().rayThrough(pixel))) {
            const geometry::Vec3 normal = face->at.normal * 100;
            const long distance = std::lround(face->at.normal.dot(face->at.point) + 0.123);
            byPlane[{std::lround(normal.x()), std::lround(normal.y()), std::lround(normal.z()), distance}].push_back(
                pixel);
        }
    }
    require(!byPlane.empty(), "The item does not show");
    const std::vector<QPoint>& pixels =
        std::ranges::max_element(byPlane, {}, [](const auto& plane) { return plane.second.size(); })->second;
    const QPoint centre = std::accumulate(pixels.begin(), pixels.end(), QPoint()) / double(pixels.size());
    return std::ranges::min(pixels, {}, [centre](QPoint pixel) { return (pixel - centre).manhattanLength(); });
}

void User::screenshot(const QString& name)
{
    const QString folder = qEnvironmentVariable("GUSSET_SCREENSHOTS");
    if (folder.isEmpty())
        return;
    waitForFrames();
    QDir().mkpath(folder);
    // From the screen, so that menus and dialogs show too.
    const QRect area = m_window.geometry();
    require(m_window.screen()
                ->grabWindow(0, area.x(), area.y(), area.width(), area.height())
                .save(QDir(folder).filePath(name + ".png")),
            "Cannot write in " + folder);
}

double changedShare(const QImage& before, const QImage& after, const std::vector<QPoint>& pixels)
{
    const auto differs = [&](QPoint pixel) {
        const QRgb was = before.pixel(pixel);
        const QRgb is = after.pixel(pixel);
        return std::abs(qRed(was) - qRed(is)) + std::abs(qGreen(was) - qGreen(is)) + std::abs(qBlue(was) - qBlue(is)) >
               12;
    };
    return pixels.empty() ? 0 : double(std::ranges::count_if(pixels, differs)) / double(pixels.size());
}

} // namespace gusset::test
