#pragma once

#include "tests/support/hosts.h"

namespace gusset::test {

/// A details file from a list of details, which has apostrophes for quotes.
inline QByteArray detailsOf(QByteArray details)
{
    return R"({"format": 1, "details": [)" + details.replace('\'', '"') + "]}";
}

/// One of our own members, as a detail.
inline QByteArray memberDetail(const QString& kind, const QString& name, const QString& frame, const QString& values)
{
    return QString("{'components': [{'kind': '%1', 'name': '%2', 'frame': {%3}, %4}]}")
        .arg(kind, name, frame, values)
        .toUtf8();
}

/// Four HEA 200 columns C1 to C4, 5000 apart along x, with their flanges facing that way. Between their flanges, with
/// gaps of 10: the IPE 300 beams G1 and G2, and the IPE 240 G3.
inline QByteArray portalFrames()
{
    QByteArrayList details;
    for (int bay = 0; bay < 4; ++bay)
        details << memberDetail("column", QString("C%1").arg(bay + 1),
                                QString("'origin': [%1, 20000, 0], 'x': [0, 1, 0]").arg(5000 * bay),
                                "'section': 'HEA 200', 'length': 3500");
    for (int bay = 0; bay < 3; ++bay)
        details << memberDetail("beam", QString("G%1").arg(bay + 1),
                                QString("'origin': [%1, 20000, 3000]").arg(5000 * bay + 105),
                                QString("'section': 'IPE %1', 'length': 4790").arg(bay < 2 ? 300 : 240));
    return detailsOf(details.join(','));
}

} // namespace gusset::test
