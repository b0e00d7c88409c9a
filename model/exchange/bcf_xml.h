#pragma once

#include "model/base/error.h"

#include <QByteArray>

#include <vector>

namespace gusset::exchange::bcf {

/// An element of an XML file with all that it holds. Names are without their namespace.
struct Node {
    QString name;
    QString text;
    std::vector<std::pair<QString, QString>> attributes;
    std::vector<Node> children;
    qint64 line = 0;

    /// Throws, with the line, for bad XML, a document type, another root, and too many or too deep elements.
    static Node parse(const QByteArray& xml, const char* root);

    /// Empty when it is absent.
    QString attribute(const char* key) const;
    bool flag(const char* key, bool fallback) const;
    /// The elements at the end of a path of names.
    std::vector<const Node*> all(std::initializer_list<const char*> path) const;
    /// Null when there is none.
    const Node* find(const char* child) const;
    /// Throws when there is none.
    const Node& needed(const char* child) const;
    /// Empty when there is none.
    QString textOf(const char* child) const;
    /// Throws unless the text is a number from `least` to `most`.
    double number(double least, double most) const;

    Error error(const QString& problem) const;
};

} // namespace gusset::exchange::bcf
