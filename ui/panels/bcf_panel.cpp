#include "ui/panels/bcf_panel.h"

#include "model/base/error.h"
#include "ui/panels/bcf_viewing.h"
#include "ui/panels/labels.h"
#include "ui/tools/editor.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QComboBox>
#include <QFileInfo>
#include <QGuiApplication>
#include <QHeaderView>
#include <QImageReader>
#include <QPainter>
#include <QPlainTextEdit>
#include <QSplitter>
#include <QTreeWidget>

namespace gusset::ui {

using exchange::bcf::Topic;

namespace {

QString joinedIfAny(QStringList parts, const QString& separator)
{
    parts.removeAll(QString());
    return parts.join(separator);
}

QString bylineOf(const QString& author, const QDateTime& time)
{
    return joinedIfAny({author, time.toLocalTime().toString("yyyy-MM-dd HH:mm")}, ", ");
}

QString fullTextOf(const Topic& topic)
{
    const QString assigned = topic.assignee.isEmpty() ? QString() : tr("Assigned to %1").arg(topic.assignee);
    const QString facts =
        joinedIfAny(QStringList{bylineOf(topic.author, topic.time), topic.priority, assigned} + topic.labels, " · ");
    QStringList paragraphs{joinedIfAny({topic.title, facts}, "\n"), topic.description};
    for (const exchange::bcf::Comment& comment : topic.comments)
        paragraphs << bylineOf(comment.author, comment.time) + ":\n" + comment.text;
    return joinedIfAny(paragraphs, "\n\n");
}

/// BCF allows PNG and JPEG, so no other decoder sees the bytes.
QImage decodedSnapshot(QByteArray bytes, const QString& member)
{
    constexpr qint64 mostPixels = 32'000'000;
    if (member.isEmpty())
        return {};
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer, bytes.startsWith("\x89PNG") ? "png" : "jpeg");
    reader.setAutoDetectImageFormat(false);
    if (const QSize size = reader.size(); qint64(size.width()) * size.height() > mostPixels)
        throw Error(tr("%1 has more than the limit of %2 pixels").arg(member, QString::number(mostPixels)));
    QImage image = reader.read();
    if (image.isNull())
        throw Error(tr("%1 is damaged, or is neither PNG nor JPEG").arg(member));
    return image;
}

} // namespace

/// An image, as large as fits.
class BcfPanel::Picture : public QWidget {
public:
    void setImage(QImage image)
    {
        m_image = std::move(image);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        if (m_image.isNull())
            return;
        QImage fitted = m_image.scaled(size() * devicePixelRatio(), Qt::KeepAspectRatio, Qt::SmoothTransformation);
        fitted.setDevicePixelRatio(devicePixelRatio());
        QPainter(this).drawImage(QPointF((width() - fitted.deviceIndependentSize().width()) / 2, 0), fitted);
    }

private:
    QImage m_image;
};

BcfPanel::BcfPanel(Editor& editor, Viewport& viewport)
    : QDockWidget(tr("BCF topics")), m_editor(editor), m_viewport(viewport), m_list(new QTreeWidget),
      m_notes(newLabel({}, Tone::Warning)), m_text(new QPlainTextEdit), m_viewpoints(new QComboBox),
      m_picture(new Picture)
{
    setObjectName("bcf");
    setFeatures(DockWidgetClosable);
    m_list->setObjectName("bcfTopics");
    m_list->setAccessibleName(tr("Topics"));
    m_list->setHeaderLabels({tr("No."), tr("Status"), tr("Type"), tr("Title")});
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setSortingEnabled(true);
    m_notes->setObjectName("bcfNotes");
    m_notes->setWordWrap(true);
    m_notes->setMinimumWidth(1);
    m_notes->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_text->setObjectName("bcfText");
    m_text->setAccessibleName(tr("The topic and its comments"));
    m_text->setReadOnly(true);
    m_viewpoints->setObjectName("bcfViewpoints");
    m_viewpoints->setAccessibleName(tr("Viewpoint"));
    m_picture->setObjectName("bcfSnapshot");
    m_picture->setMinimumWidth(120);

    auto* columns = new QSplitter;
    const auto addColumn = [columns](QWidget* head, QWidget* body) {
        auto* column = new QWidget(columns);
        auto* layout = new QVBoxLayout(column);
        layout->setContentsMargins(4, 0, 4, 4);
        layout->addWidget(head);
        layout->addWidget(body, 1);
    };
    columns->addWidget(m_list);
    addColumn(m_notes, m_text);
    addColumn(m_viewpoints, m_picture);
    columns->setSizes({4500, 3300, 2200});
    setWidget(columns);

    // A click acts when it ends, also on the topic that is already chosen, and a key at once.
    connect(m_list, &QTreeWidget::itemClicked, this, &BcfPanel::chooseTopic);
    connect(m_list, &QTreeWidget::itemActivated, this, &BcfPanel::chooseTopic);
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (QGuiApplication::mouseButtons() == Qt::NoButton)
            chooseTopic();
    });
    connect(m_viewpoints, &QComboBox::activated, this, &BcfPanel::showTopic);
    connect(&editor, &Editor::documentReplaced, this, [this] { m_list->clearSelection(); });
}

BcfPanel::~BcfPanel()
{
    m_list->disconnect(this);
}

void BcfPanel::load(const QString& path)
{
    auto archive = std::make_unique<exchange::bcf::Archive>(path);
    m_list->clear();
    m_archive = std::move(archive);
    QList<QTreeWidgetItem*> items;
    for (const Topic& topic : m_archive->topics()) {
        items << new QTreeWidgetItem(
            {QString(), topic.status.simplified(), topic.type.simplified(), topic.title.simplified()});
        items.back()->setData(0, Qt::DisplayRole, items.size());
    }
    m_list->addTopLevelItems(items);
    m_list->sortByColumn(0, Qt::AscendingOrder);
    m_list->header()->resizeSections(QHeaderView::ResizeToContents);
    setWindowTitle(tr("BCF topics of %1").arg(QFileInfo(path).fileName().replace('&', "&&")));
    chooseTopic();
    show();
    raise();
    m_list->setFocus();
}

const Topic* BcfPanel::chosenTopic() const
{
    const QTreeWidgetItem* item = m_list->selectedItems().value(0);
    return item ? &m_archive->topics()[item->data(0, Qt::DisplayRole).toInt() - 1] : nullptr;
}

void BcfPanel::chooseTopic()
{
    const Topic* topic = chosenTopic();
    const std::size_t count = topic ? topic->viewpoints.size() : 0;
    m_viewpoints->clear();
    for (std::size_t number = 1; number <= count; ++number)
        m_viewpoints->addItem(tr("Viewpoint %1 of %2").arg(number).arg(count));
    m_viewpoints->setVisible(count > 1);
    showTopic();
}

void BcfPanel::showTopic()
{
    const Topic* topic = chosenTopic();
    QStringList notes;
    removeViewpointLines(m_viewport);
    m_picture->setImage({});
    if (!topic) {
        const QStringList& problems = m_archive->problems();
        const QString invitation =
            m_archive->topics().empty() ? tr("There are no topics.") : tr("Click a topic to go to its viewpoint.");
        m_text->setPlainText(problems.isEmpty() ? invitation : problems.join('\n'));
        if (!problems.isEmpty())
            notes << tr("These parts of the file could not be read:");
    } else if (topic->viewpoints.empty()) {
        notes << tr("This topic has no viewpoint.");
    } else {
        const exchange::bcf::Viewpoint& viewpoint = topic->viewpoints[m_viewpoints->currentIndex()];
        try {
            if (m_editor.document())
                notes = goToViewpoint(viewpoint, m_editor, m_viewport);
            m_picture->setImage(decodedSnapshot(m_archive->snapshotOf(viewpoint), viewpoint.snapshotMember));
        } catch (const Error& error) {
            notes << error.message();
        }
    }
    if (topic)
        m_text->setPlainText(fullTextOf(*topic));
    m_notes->setText(notes.join('\n'));
    m_notes->setVisible(!notes.isEmpty());
}

void BcfPanel::closeEvent(QCloseEvent* event)
{
    removeViewpointLines(m_viewport);
    QDockWidget::closeEvent(event);
}

} // namespace gusset::ui
