#include "model/detailing/field_units.h"
#include "tests/support/fixtures.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace gusset;
using detailing::Field;
using detailing::shownIn;
using detailing::typedInto;

class FieldUnitsTest : public QObject {
    Q_OBJECT

    static constexpr Units feet = Units::FeetAndInches;

    static Field lengths(const QString& text) { return {.key = "gap", .unit = "mm", .text = text}; }

private slots:
    void showsFeetAndInches_data()
    {
        QTest::addColumn<QString>("millimetres");
        QTest::addColumn<QString>("shown");
        QTest::newRow("round") << "19.05"
                               << "3/4\"";
        QTest::newRow("not round") << "70"
                                   << "2.756\"";
        QTest::newRow("feet") << "-368.3"
                              << "-1'-2 1/2\"";
        QTest::newRow("feet, not round") << "1000"
                                         << "3'-3.37\"";
        QTest::newRow("gaps") << "2*76.2 100"
                              << "2*3\" 3.937\"";
        QTest::newRow("points") << "0 -25.4; 38.1 0"
                                << "0\" -1\"; 1 1/2\" 0\""; // NOLINT(modernize-raw-string-literal): for moc
        QTest::newRow("zones") << "914.4@101.6 *@203.2 25%@50.8"
                               << "3'-0\"@4\" *@8\" 25%@2\""; // NOLINT(modernize-raw-string-literal): for moc
    }

    void showsFeetAndInches()
    {
        QFETCH(QString, millimetres);
        QFETCH(QString, shown);
        QCOMPARE(shownIn(lengths(millimetres), feet).text, shown);
        QCOMPARE(shownIn(lengths(millimetres), Units::Metric).text, millimetres);
        // With a space, so that each term is read back.
        QCOMPARE(typedInto(lengths(millimetres), shown + ' ', feet), millimetres);
    }

    void readsWhatIsTyped_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("millimetres");
        QTest::newRow("bare") << "2"
                              << "50.8";
        QTest::newRow("comma") << "2,5"
                               << "63.5";
        QTest::newRow("fraction") << "1 1/2"
                                  << "38.1";
        QTest::newRow("sum") << "3 + 1/2"
                             << "88.9";
        QTest::newRow("product in a sum") << "2*3+1"
                                          << "177.8";
        QTest::newRow("brackets") << "(3 + 1) / 2"
                                  << "50.8";
        QTest::newRow("added to inches") << "4\"+1"
                                         << "127";
        QTest::newRow("taken from inches") << "4\" - 1"
                                           << "76.2";
        QTest::newRow("no inch mark") << "1'-2"
                                      << "355.6";
        QTest::newRow("spaced") << "1' 2 1/2\""
                                << "368.3";
        QTest::newRow("metric") << "70 mm"
                                << "70";
        QTest::newRow("gaps") << "3 * 2 3/4 4"
                              << "3*69.85 101.6";
        QTest::newRow("one gap changed") << "2*2.756\" 5"
                                         << "2*70 127";
        QTest::newRow("two that show alike") << "2.756\" 2.756\" 1"
                                             << "70 70.004 25.4";
        QTest::newRow("nothing") << ""
                                 << "";
    }

    void readsWhatIsTyped()
    {
        QFETCH(QString, typed);
        QFETCH(QString, millimetres);
        QCOMPARE(typedInto(lengths("2*70 70.004"), typed, feet), millimetres);
    }

    void explainsWhatIsNoLength()
    {
        VERIFY_CONTAINS(test::errorOf([] { typedInto(lengths("70"), "3 apples4", feet); }), "not a length");
    }

    void leavesTheNamesOfStandardsAlone()
    {
        QCOMPARE(shownIn({.unit = "mm", .placeholder = "by EN 1992"}, feet).placeholder, "by EN 1992");
        QCOMPARE(shownIn({.unit = "mm", .placeholder = "12.7 (automatic)"}, feet).placeholder, "1/2\" (automatic)");
        QCOMPARE(shownIn({.unit = "kg", .text = "10", .editor = Field::Editor::ReadOnly}, feet).text, "22.046");
    }
};

GUSSET_TEST(FieldUnitsTest)
#include "field_units_test.moc"
