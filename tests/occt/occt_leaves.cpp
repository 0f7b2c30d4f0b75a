// Tells where Open CASCADE's assembly reader draws each leaf of a file, and of those that it names.
//
//   occt_leaves FILE
//
// Prints a line for each leaf: twelve numbers of its matrix, and its name.
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <Standard_Failure.hxx>
#include <TDF_LabelSequence.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <cstdio>
#include <string>

namespace {

std::string name_of(const TDF_Label& shape) {
    Handle(TDataStd_Name) name;
    return shape.FindAttribute(TDataStd_Name::GetID(), name)
               ? TCollection_AsciiString(name->Get()).ToCString()
               : "";
}

/// The reader makes a part of several solids an assembly of them, which it names by their kind.
bool is_solid(const TDF_Label& component) {
    TDF_Label referred;
    return XCAFDoc_ShapeTool::GetReferredShape(component, referred) && name_of(referred) == "SOLID";
}

void print_leaves(const TDF_Label& shape, const gp_Trsf& where) {
    TDF_LabelSequence components;
    TDF_Label referred;
    if (XCAFDoc_ShapeTool::GetReferredShape(shape, referred))
        return print_leaves(referred,
                            where * XCAFDoc_ShapeTool::GetLocation(shape).Transformation());
    if (XCAFDoc_ShapeTool::GetComponents(shape, components) && !is_solid(components.First())) {
        for (const TDF_Label& component : components)
            print_leaves(component, where);
        return;
    }
    for (int at = 0; at < 12; ++at)
        std::printf("%.12g ", where.Value((at / 4) + 1, (at % 4) + 1));
    std::puts(name_of(shape).c_str());
}

} // namespace

int main(int count, char** arguments) try {
    STEPCAFControl_Reader reader;
    Message::DefaultMessenger()->ChangePrinters().Clear();
    Handle(TDocStd_Document) document = new TDocStd_Document("XmlXCAF");
    if (count != 2 || reader.ReadFile(arguments[1]) != IFSelect_RetDone ||
        !reader.Transfer(document)) {
        std::fputs("usage: occt_leaves FILE, of one that Open CASCADE can read\n", stderr);
        return 1;
    }
    TDF_LabelSequence roots;
    XCAFDoc_DocumentTool::ShapeTool(document->Main())->GetFreeShapes(roots);
    for (const TDF_Label& root : roots)
        print_leaves(root, gp_Trsf());
    return 0;
} catch (const Standard_Failure& failure) {
    std::fprintf(stderr, "%s\n", failure.GetMessageString());
    return 1;
}
