#include "model/adoption/adoption.h"
#include "model/detailing/edits.h"
#include "model/document/references.h"
#include "model/recovery/journal.h"
#include "model/schedules/marks.h"
#include "tests/model/adoption/foreign_model.h"
#include "tests/model/templates/frame_model.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QRandomGenerator>
#include <QSignalSpy>
#include <QTest>

using namespace gusset;
using namespace gusset::test;

using recovery::Abandoned;
using recovery::FileStamp;
using recovery::Journal;

class JournalTest : public QObject {
    Q_OBJECT

    static std::unique_ptr<Journal> journalOf(Job& job)
    {
        auto journal = std::make_unique<Journal>(job.document(), FileStamp::of(job.document().path()));
        journal->start();
        return journal;
    }

    static QMap<QString, detailing::Detail> detailsIn(Job& job)
    {
        QMap<QString, detailing::Detail> details;
        for (const detailing::Detail& detail : job.document().design().details())
            details.insert(detail.id, detail);
        return details;
    }

    static QString journalPath()
    {
        return QDir(recovery::journalFolder()).entryInfoList({"*.journal"}).at(0).filePath();
    }

    static QByteArray foreignBolts()
    {
        ForeignModel model;
        addBoltedPlate(model);
        return model.text();
    }

    std::unique_ptr<QTemporaryDir> m_folder;

private slots:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        qputenv("GUSSET_RECOVERY", QFile::encodeName(m_folder->filePath("recovery")));
    }

    void cleanup() { qunsetenv("GUSSET_RECOVERY"); }

    void anyEditsComeBack()
    {
        QRandomGenerator dice(3);
        for (int trial = 0; trial < 8; ++trial) {
            Job job;
            job.apply(portalFrames());
            job.apply(detailsWith(boltedPlate()));
            const QByteArray saved = job.save();
            job.open(saved);
            auto journal = journalOf(job);
            for (int step = 0; step < 3 * trial + 1; ++step) {
                const detailing::Design& design = job.document().design();
                if (dice.bounded(3) == 0) {
                    job.apply(detailsWith(boltedPlate().replace("500]", QByteArray::number(dice.bounded(2500)) + ']')));
                } else if (!design.details().empty()) {
                    const QString id = design.details()[dice.bounded(static_cast<int>(design.details().size()))].id;
                    const detailing::Edit edit = dice.bounded(2) == 0
                                                     ? detailing::remove(design, {id})
                                                     : detailing::renameDetail(design, id, u"Tr\u00e4ger\n'\""_qs);
                    job.document().apply(edit);
                    if (dice.bounded(3) == 0)
                        job.document().apply(detailing::inverse(edit));
                }
                if (dice.bounded(2) == 0)
                    journal->flush();
            }
            job.document().references().add(job.path("ducts.ifc"));
            journal->flush();
            QVERIFY(recovery::abandonedJournals().empty()); // its window still runs
            journal.reset();

            const Abandoned left = recovery::abandonedJournals().at(0);
            QVERIFY(!left.modelHasChanged() && left.problem.isEmpty());
            Job again(saved);
            for (int time = 0; time < 2; ++time) {
                QCOMPARE(recovery::replay(left.edits, again.document()), QStringList());
                QVERIFY(detailsIn(again) == detailsIn(job));
            }
            QCOMPARE(again.document().references().paths(), QStringList{job.path("ducts.ifc")});
            left.discard();
        }
    }

    void carriedDetailsComeBackInTheirFormOfSaving()
    {
        const exchange::ExportOptions form{.profile = exchange::Profile::ValidationService, .hostHoles = false};
        Job job;
        job.apply(detailsWith(boltedPlate()));
        job.document().setOptions(form);
        journalOf(job)->recordAll();
        Job again;
        QCOMPARE(recovery::replay(recovery::abandonedJournals().at(0).edits, again.document()), QStringList());
        QVERIFY(again.document().options() == form);
    }

    void itStaysSmallAndGoesWithASave()
    {
        Job job;
        const auto journal = journalOf(job);
        job.apply(detailsWith(boltedPlate()));
        for (int step = 0; step < 400; ++step) {
            job.set("P", "name", "P");
            job.set("B", "pattern.x", QString("2*%1").arg(60 + step % 10));
            journal->flush();
        }
        QVERIFY(QFileInfo(journalPath()).size() < 270'000);
        journal->clear({});
        QCOMPARE(QDir(recovery::journalFolder()).entryList(QDir::Files), QStringList());
    }

    void aJournalCutAnywhereGivesAnEarlierState()
    {
        Job job;
        auto journal = journalOf(job);
        job.apply(detailsWith(boltedPlate()));
        for (const QString thickness : {"12", "15"}) {
            journal->flush();
            job.set("P", "thickness", thickness);
        }
        journal.reset();
        const QString path = journalPath();
        const QByteArray whole = contentsOf(path);
        QList<double> seen;
        for (qsizetype size = whole.indexOf('\n') + 1; size < whole.size() + 97; size += 97) {
            writeFile(path, whole.left(size) + QByteArray(size % 2 * 100, '\0')); // a power cut may leave zeros
            const Abandoned left = recovery::abandonedJournals().at(0);
            QCOMPARE(left.problem, "");
            const double thickness =
                left.edits.isEmpty() ? 0 : left.edits.entries()[0].detail->components[0].number("thickness");
            if (!seen.endsWith(thickness))
                seen << thickness;
        }
        QCOMPARE(seen, QList<double>({0, 10, 12, 15}));

        writeFile(path, QByteArray(whole).replace("\"format\":1", "\"format\":2"));
        VERIFY_CONTAINS(recovery::abandonedJournals().at(0).problem, "newer version");
    }

    void whatNoLongerFitsCostsOnlyItself()
    {
        Job job;
        auto journal = journalOf(job);
        job.apply(detailsWith(boltedPlate()));
        job.apply(detailsWith(boltedPlate().replace("STEEL", "TUBE").replace("\"P\"", "\"Q\""), "On the tube"));
        const auto markOfQ = [](Job& of) {
            return of.document().marks().of(of.component("Q"), of.solution("Q").pieces[0].type);
        };
        job.set("Q", "thickness", "20");
        journal->recordAll();
        QCOMPARE(markOfQ(job), "P-2");
        journal.reset();

        const QByteArray other = hostModel().replace(host::steel.toLatin1(), "0gone00000000000000000");
        writeFile(job.path("model.ifc"), other + '\n');
        const Abandoned left = recovery::abandonedJournals().at(0);
        QVERIFY(left.modelHasChanged());
        Job again(other);
        VERIFY_CONTAINS(recovery::replay(left.edits, again.document()).join(' '), host::steel);
        QCOMPARE(again.document().design().details().size(), 1U);
        QCOMPARE(markOfQ(again), "P-2");
    }

    void aTakenOverElementStaysGone()
    {
        Job job;
        auto journal = journalOf(job);
        job.apply(detailsWith(boltedPlate()));
        const detailing::Detail detail = job.document().design().details().front();
        job.document().apply({{detail, detail, 0, {host::tube}}});
        job.document().apply(detailing::remove(job.document().design(), {detail.id}));
        journal.reset();
        Job again;
        recovery::replay(recovery::abandonedJournals().at(0).edits, again.document());
        QVERIFY(!again.save().contains("IFCCOLUMN("));
    }

    void anAdoptionThatNoLongerFitsLeavesItsElements()
    {
        Job job(foreignBolts());
        auto journal = journalOf(job);
        job.document().apply(adoption::adopt(job.document()).edit);
        journal.reset();
        const QByteArray other =
            foreignBolts().replace(ForeignModel::idOf("Plate").toLatin1(), "0gone00000000000000000");
        Job again(other);
        QCOMPARE(recovery::replay(recovery::abandonedJournals().at(0).edits, again.document()).size(), 1);
        QVERIFY(again.save() == other);
    }

    void anAdoptionThatWasUndoneAfterASaveKeepsItsBolts()
    {
        Job job(foreignBolts());
        const detailing::Edit adopting = adoption::adopt(job.document()).edit;
        job.document().apply(adopting);
        Job again(job.save());
        auto journal = journalOf(job);
        job.document().apply(detailing::inverse(adopting));
        journal.reset();
        VERIFY_CONTAINS(recovery::replay(recovery::abandonedJournals().at(0).edits, again.document()).join(' '),
                        "stays adopted");
        QCOMPARE(again.solution("Bolts").count(), 6U);
    }

    void aReferenceThatCannotBeListedCostsOnlyItself()
    {
        Job job;
        recovery::Ledger edits;
        edits.references = QStringList{job.document().path(), job.path("ducts.ifc")};
        VERIFY_CONTAINS(recovery::replay(edits, job.document()).join(' '), "the open model itself");
        QCOMPARE(job.document().references().paths(), QStringList{job.path("ducts.ifc")});
    }

    void itSaysWhenItCannotWriteAndCatchesUp()
    {
        writeFile(recovery::journalFolder(), "a file in the folder's place");
        Job job;
        auto journal = journalOf(job);
        const QSignalSpy troubles(journal.get(), &Journal::troubled);
        job.apply(detailsWith(boltedPlate()));
        journal->flush();
        VERIFY_CONTAINS(troubles.at(0).at(0).toString(), "recovery");
        QFile::remove(recovery::journalFolder());
        job.apply(portalFrames());
        journal.reset();
        QCOMPARE(troubles.at(1).at(0).toString(), "");
        QCOMPARE(recovery::abandonedJournals().at(0).edits.entries().size(), 8U);
    }
};

GUSSET_TEST(JournalTest)
#include "journal_test.moc"
