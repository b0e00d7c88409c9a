#pragma once

#include "tests/ui/home.h"
#include "ui/shell/main_window.h"
#include "ui/viewport/viewport.h"

#include <QDialog>
#include <QMessageBox>

/// Waits for a condition, for as long as a very busy machine may need.
#define VERIFY_SOON(condition) QVERIFY(QTest::qWaitFor([&] { return bool(condition); }, 120'000))

namespace gusset::test {

/// A real window, and a person at its mouse and keyboard. What cannot be found or never happens throws, which fails
/// the test.
class User {
public:
    /// Each user has empty settings and data, unless given the home of an earlier one.
    /// $GUSSET_THEME (light, dark) and $GUSSET_WINDOW (1366x768) choose the window's look.
    explicit User(std::shared_ptr<Home> home = std::make_shared<Home>());

    ui::MainWindow& window() { return m_window; }
    const document::Document& document() const { return *m_window.editor().document(); }
    const ui::Selection& selection() const { return m_window.editor().selection(); }
    const ui::Camera& camera() const { return m_viewport.camera(); }

    template <typename Widget>
    Widget& find(const QString& name = {}) const
    {
        auto* widget = m_window.findChild<Widget*>(name);
        require(widget, "Nothing is named " + name);
        return *widget;
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Clicks a field of the inspector and types over its text, without Enter.
    void typeInto(const QString& key, const QString& text);
    void enter(const QString& key, const QString& text);
    void clickButton(const QString& action);
    /// Takes an action from the menu bar, also from a submenu.
    void chooseFromMenu(const QString& action);
    /// Takes an action from the menu that is open: a context menu, or one that drops from a button.
    void chooseFromPopup(const QString& action);
    /// Opens the command palette and types; Enter then runs its first line.
    void searchPalette(const QString& text);
    /// Sends these letters to whatever has the keyboard.
    void type(const QString& text);
    /// Picks an item of a list in the inspector.
    void choose(const QString& key, const QString& text);
    /// Opens the tree's branches on the way.
    void clickInTree(const document::Item& item);

    void hover(QPoint pixel);
    void click(QPoint pixel, Qt::KeyboardModifiers modifiers = {});
    void rightClick(QPoint pixel);
    void drag(Qt::MouseButton button, QPoint from, QPoint to);
    void turnWheel(QPoint pixel, int notches);

    /// Does `action`, and then `answer` in the dialog that it opens.
    void answering(const std::function<void()>& action, const std::function<void(QDialog&)>& answer);
    /// Gives the box's text.
    QString answering(const std::function<void()>& action, QMessageBox::StandardButton button);
    void open(const QString& path);
    void saveAs(const QString& path, int fileType = 0);
    void waitUntilLoaded();

    /// The pixels of the view, from the screen, once it shows the present state.
    QImage view();
    /// Every `step`th pixel of the view at which a click would select the item.
    std::vector<QPoint> pixelsOf(const document::Item& item, int step) const;
    /// The middle of the item's face that shows largest.
    QPoint middleOfFace(const document::Item& item) const;
    /// Saves the whole window in the folder $GUSSET_SCREENSHOTS, when that is set.
    void screenshot(const QString& name);

private:
    static void require(bool condition, const QString& problem);
    void activate(QWidget& window);

    std::shared_ptr<Home> m_home;
    ui::MainWindow m_window;
    ui::Viewport& m_viewport;
};

/// The share of `pixels` in which two pictures plainly differ.
double changedShare(const QImage& before, const QImage& after, const std::vector<QPoint>& pixels);

} // namespace gusset::test
