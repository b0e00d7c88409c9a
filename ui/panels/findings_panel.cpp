#include "ui/panels/findings_panel.h"

#include "model/base/error.h"
#include "ui/panels/descriptions.h"
#include "ui/panels/dock_layout.h"
#include "ui/panels/labels.h"
#include "ui/panels/shared_fields.h"
#include "ui/panels/standings.h"
#include "ui/tools/design_lock.h"
#include "ui/viewport/contents.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTreeView>

#include <numeric>
#include <set>

namespace gusset::ui {

using review::Finding;

namespace {

/// The message takes what the others leave, and should have at least its own.
constexpr std::array columnLetters{13, 11, 45, 10, 10, 14, 27};

} // namespace

FindingsPanel::FindingsPanel(Editor& editor)
    : QDockWidget(tr("Findings")), m_editor(editor), m_checker(Checker::of(editor)), m_model(new FindingsModel(this)),
      m_text(new QLineEdit), m_severity(new QComboBox), m_rule(new QComboBox), m_waived(new QCheckBox(tr("Waived"))),
      m_selectionOnly(new QCheckBox(tr("Selection only"))), m_summary(newLabel({}, Tone::Quiet)), m_list(new QTreeView),
      m_note(newLabel({})), m_fix(new QPushButton), m_waive(new QPushButton)
{
    setUpList();
    m_note->setObjectName("findingNote");
    m_note->setWordWrap(true);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_note->setFixedHeight(2 * fontMetrics().lineSpacing());
    m_fix->setObjectName("fixFinding");
    m_waive->setObjectName("waiveFinding");
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_note, 1);
    foot->addWidget(m_fix);
    foot->addWidget(m_waive);
    QVBoxLayout* layout = layOutDock(*this, "findings");
    layout->addLayout(newFilters());
    layout->addWidget(m_list);
    layout->addLayout(foot);

    connect(m_fix, &QPushButton::clicked, this, &FindingsPanel::fix);
    connect(m_waive, &QPushButton::clicked, this, [this] { emit waiverAsked(Finding(*current())); });
    connect(&m_checker, &Checker::findingsChanged, this, &FindingsPanel::refill);
    connect(&m_checker, &Checker::summaryChanged, this, &FindingsPanel::showCurrent);
    connect(&editor, &Editor::unitsChanged, this, &FindingsPanel::refill);
    connect(&DesignLock::of(editor), &DesignLock::changed, this, &FindingsPanel::showCurrent);
    connect(&editor, &Editor::selectionChanged, this, [this] {
        if (m_isActing)
            return;
        m_selectedKeys = keysOfSelection(m_editor);
        if (m_selectionOnly->isChecked())
            refill();
    });
    showCurrent();
}

FindingsPanel::~FindingsPanel()
{
    m_list->selectionModel()->disconnect(this);
}

QLayout* FindingsPanel::newFilters()
{
    m_text->setPlaceholderText(tr("Filter by any words"));
    m_text->setClearButtonEnabled(true);
    m_text->setMaximumWidth(30 * fontMetrics().horizontalAdvance('n'));
    m_severity->addItem(tr("Any severity"));
    for (const auto severity : {Finding::Severity::Error, Finding::Severity::Warning, Finding::Severity::NotChecked})
        m_severity->addItem(review::labelOf(severity));
    m_rule->addItem(tr("Any rule"));
    m_rule->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_waived->setChecked(true);
    m_summary->setObjectName("findingsSummary");
    m_summary->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_summary->setMinimumWidth(1);
    auto* filters = new QHBoxLayout;
    filters->setSpacing(8);
    const auto add = [filters](QWidget* widget, const char* name, const QString& spoken) {
        widget->setObjectName(name);
        widget->setAccessibleName(spoken);
        filters->addWidget(widget);
    };
    add(m_text, "findingsText", m_text->placeholderText());
    add(m_severity, "findingsSeverity", tr("Severity"));
    add(m_rule, "findingsRule", tr("Rule"));
    add(m_waived, "findingsWaived", tr("Show waived findings"));
    add(m_selectionOnly, "findingsOfSelection", m_selectionOnly->text());
    filters->addWidget(m_summary, 1);
    connect(m_text, &QLineEdit::textChanged, this, &FindingsPanel::refill);
    for (QComboBox* list : {m_severity, m_rule})
        connect(list, &QComboBox::activated, this, &FindingsPanel::refill);
    for (QCheckBox* box : {m_waived, m_selectionOnly})
        connect(box, &QCheckBox::toggled, this, [this] {
            m_selectedKeys = keysOfSelection(m_editor);
            refill();
        });
    return filters;
}

void FindingsPanel::setUpList()
{
    m_list->setObjectName("findingsList");
    m_list->setAccessibleName(windowTitle());
    m_list->setModel(m_model);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setAllColumnsShowFocus(true);
    m_list->setIconSize({8, 8});
    m_list->sortByColumn(FindingsModel::Severity, Qt::AscendingOrder);
    m_list->setSortingEnabled(true);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(FindingsModel::Message, QHeaderView::Stretch);
    for (int column = 0; column < FindingsModel::ColumnCount; ++column)
        m_list->setColumnWidth(column, columnLetters[column] * fontMetrics().horizontalAdvance('n'));
    connect(m_model, &FindingsModel::modelReset, this, &FindingsPanel::restoreCurrent);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &FindingsPanel::choose);
    connect(m_list, &QTreeView::clicked, this, &FindingsPanel::choose);
}

void FindingsPanel::resizeEvent(QResizeEvent* event)
{
    QDockWidget::resizeEvent(event);
    // The note under the list gives the clause too.
    const int wanted = std::reduce(columnLetters.begin(), columnLetters.end()) * fontMetrics().horizontalAdvance('n');
    m_list->setColumnHidden(FindingsModel::Clause, width() < wanted);
}

void FindingsPanel::setScope(std::optional<QSet<QString>> componentIds)
{
    if (componentIds == m_scope)
        return;
    m_scope = std::move(componentIds);
    setWindowTitle(m_scope ? tr("Findings of this detail") : tr("Findings"));
    refill();
}

FindingsModel::Filter FindingsPanel::filter() const
{
    FindingsModel::Filter filter{.rule = m_rule->currentIndex() > 0 ? m_rule->currentText() : QString(),
                                 .text = m_text->text(),
                                 .withWaived = m_waived->isChecked()};
    if (m_severity->currentIndex() > 0)
        filter.severity = static_cast<Finding::Severity>(m_severity->currentIndex() - 1);
    if (m_scope)
        filter.among.push_back(*m_scope);
    if (m_selectionOnly->isChecked() && m_editor.document())
        filter.among.push_back(keysWithin(*m_editor.document(), m_selectedKeys));
    return filter;
}

void FindingsPanel::listRules()
{
    std::set<QString> rules;
    for (const Finding& finding : m_checker.findings())
        rules.insert(finding.rule);
    for (int row = m_rule->count() - 1; row > 0; --row)
        if (rules.erase(m_rule->itemText(row)) == 0 && row != m_rule->currentIndex())
            m_rule->removeItem(row);
    for (const QString& rule : rules)
        m_rule->addItem(rule);
}

void FindingsPanel::refill()
{
    if (isHidden())
        return;
    listRules();
    const int scrolled = m_list->verticalScrollBar()->value();
    m_model->show(m_checker.findings(), filter(), m_editor.units());
    m_list->doItemsLayout();
    m_list->verticalScrollBar()->setValue(scrolled);
}

void FindingsPanel::restoreCurrent()
{
    const QScopedValueRollback acting(m_isActing, true);
    m_list->setCurrentIndex(m_model->index(m_model->rowOf(m_currentKey), 0));
    showCurrent();
    emit currentChanged();
}

const Finding* FindingsPanel::current() const
{
    const QModelIndexList rows = m_list->selectionModel()->selectedRows();
    const Finding* finding = rows.isEmpty() || isHidden() ? nullptr : m_model->at(rows.front().row());
    return finding && m_editor.document()->design().component(finding->componentId) ? finding : nullptr;
}

void FindingsPanel::choose()
{
    if (m_isActing)
        return;
    const QScopedValueRollback acting(m_isActing, true);
    m_currentKey = current() ? current()->key() : QString();
    if (current()) {
        const Finding finding = *current();
        m_editor.select({{{}, finding.componentId}});
        emit chosen(finding);
    }
    showCurrent();
    emit currentChanged();
}

QString FindingsPanel::noteOn(const Finding& finding) const
{
    const detailing::Detail& detail = *m_editor.document()->design().detailOf(finding.componentId);
    const QString note = tr("%1 in %2: %3").arg(finding.componentName, detail.name, finding.message).simplified();
    if (finding.waiver)
        return note + '\n' + finding.waiver->simplified();
    for (const review::Standing::Waiver& waiver : Standings::of(m_editor).standingOf(detail).waivers)
        if (waiver.entry.finding == finding.key())
            return note + '\n' +
                   tr("The waiver by %1 no longer holds: %2")
                       .arg(waiver.entry.author,
                            waiver.changes.isEmpty() ? tr("the limit is another") : waiver.changes.join("; "));
    return note + '\n' + finding.clause;
}

void FindingsPanel::showCurrent()
{
    const Finding* finding = current();
    const bool isLocked = DesignLock::of(m_editor).isOn();
    const bool hasRemedy = finding && finding->remedy;
    m_note->setText(finding ? noteOn(*finding) : m_checker.problem());
    m_note->setToolTip(plainToolTip(m_note->text()));
    setTone(*m_note, finding ? Tone::Plain : Tone::Error);
    m_fix->setText(hasRemedy ? tr("Fix: %1").arg(QString(finding->remedy->label).replace('&', "&&")) : tr("Fix"));
    m_fix->setToolTip(isLocked ? tr("The design cannot be changed during a review") : QString());
    // Until the checks have caught up, the finding may be one of a design that is no more.
    m_fix->setEnabled(hasRemedy && !isLocked && m_checker.isSettled());
    m_waive->setText(finding && finding->waiver ? tr("Withdraw waiver") : tr("Waive…"));
    m_waive->setEnabled(finding && m_checker.isSettled());
    const auto all = static_cast<int>(m_checker.findings().size());
    const QString summary = tr("Whole model: %1").arg(m_checker.summaryOf(m_checker.tally()));
    m_summary->setText(m_model->rowCount() < all ? tr("%L1 listed   ·   %2").arg(m_model->rowCount()).arg(summary)
                                                 : summary);
}

void FindingsPanel::fix()
{
    const Finding finding = *current();
    m_list->setFocus();
    try {
        const QScopedValueRollback acting(m_isActing, true);
        m_editor.perform(
            tr("Fix %1: %2").arg(finding.componentName, finding.remedy->label),
            editOfField(*m_editor.document(), {finding.componentId}, finding.remedy->field, finding.remedy->text),
            {{{}, finding.componentId}});
    } catch (const Error& error) {
        m_note->setText(tr("That fix cannot be made. %1").arg(error.message()));
        setTone(*m_note, Tone::Error);
    }
}

void FindingsPanel::showEvent(QShowEvent* event)
{
    refill();
    QDockWidget::showEvent(event);
}

void FindingsPanel::closeEvent(QCloseEvent* event)
{
    m_list->clearSelection();
    QDockWidget::closeEvent(event);
}

} // namespace gusset::ui
