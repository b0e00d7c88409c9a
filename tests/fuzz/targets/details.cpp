#include "model/templates/recipe.h"
#include "tests/fuzz/targets/targets.h"
#include "tests/fuzz/targets/workload.h"
#include "tests/model/templates/frame_model.h"
#include "tests/support/fixtures.h"

namespace gusset::fuzz {
namespace {

void readDetails(const QByteArray& input)
{
    static const QByteArray model = test::hostModel();
    test::Job job(model);
    job.apply(input);
    const QByteArray saved = reviewAndSave(job);
    // What was accepted must not be lost. A save that was refused is tried again, for its message.
    QString fault = test::errorOf([&] { job.open(saved.isEmpty() ? job.save() : saved); });
    fault += job.document().warnings().join('\n');
    if (!fault.isEmpty())
        throw std::logic_error("the details do not save and open whole: " + fault.toStdString());
}

QByteArray templateOn(const QByteArray& key, const QByteArrayList& members)
{
    const QByteArray names = templates::recipeNamed(key)->picks.size() > 1 ? "'A', 'B'" : "'A'";
    return test::detailsOf(members.join(',') + ", {'template': '" + key + "', 'members': [" + names +
                           "], 'values': {'rules': 'en'}}");
}

QByteArrayList detailsSeeds()
{
    const auto girder = [](const QString& name, int start) {
        return test::memberDetail("beam", name, QString("'origin': [%1, 20000, 1500]").arg(start),
                                  "'section': 'IPE 300', 'length': 1000");
    };
    const auto post = [](const QString& name) {
        return test::memberDetail("column", name, "'origin': [0, 20000, 45], 'x': [0, 1, 0]",
                                  "'section': 'HEB 200', 'length': 3000");
    };
    const auto footing = [](const QString& name) {
        return test::memberDetail("footing", name, "'origin': [0, 20000, 0]",
                                  "'length': 1000, 'width': 1000, 'depth': 500");
    };
    QByteArrayList files{test::detailsWith(test::boltedPlate()),
                         templateOn("fin-plate", {girder("A", 110), post("B")}),
                         templateOn("end-plate", {girder("A", 120), post("B")}),
                         templateOn("double-angle-cleat", {girder("A", 110), post("B")}),
                         templateOn("beam-splice", {girder("A", 5), girder("B", -1005)}),
                         templateOn("base-plate", {post("A"), footing("B")}),
                         templateOn("studs", {girder("A", 0)}),
                         templateOn("footing-mat", {footing("A")})};
    for (const detailing::Kind& kind : detailing::kinds()) {
        test::Job job;
        place(job, kind);
        files << job.document().detailsFile();
    }
    return files;
}

} // namespace

Target detailsTarget()
{
    return {"details", readDetails, detailsSeeds};
}

} // namespace gusset::fuzz
