// Loads a Part 21 file with Open CASCADE, as a reader that owes nothing to stepmap.
//
//   occt_load [--solids | --read-only] FILE
//
// Prints `name value` lines: `instances`, then a `failure` or `unknown` for each one found, and
// with --solids the number of `solids` after transfer. --read-only calls ReadFile and no more.
#include <Interface_Check.hxx>
#include <Interface_CheckIterator.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Reader.hxx>
#include <Standard_Failure.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_UndefinedEntity.hxx>
#include <TopExp_Explorer.hxx>
#include <XSControl_WorkSession.hxx>

#include <cstdio>
#include <string_view>

namespace {

void print_failures(STEPControl_Reader& reader) {
    const Interface_CheckIterator checks = reader.WS()->ModelCheckList();
    for (checks.Start(); checks.More(); checks.Next())
        for (int at = 1; at <= checks.Value()->NbFails(); ++at)
            std::printf("failure entity %d: %s\n", checks.Number(), checks.Value()->CFail(at));
}

void print_unknown_entities(const StepData_StepModel& model) {
    for (int at = 1; at <= model.NbEntities(); ++at)
        if (const auto unknown = Handle(StepData_UndefinedEntity)::DownCast(model.Value(at)))
            std::printf("unknown %s\n", unknown->StepType());
}

void print_solids(STEPControl_Reader& reader) {
    reader.TransferRoots();
    int solids = 0;
    for (TopExp_Explorer solid(reader.OneShape(), TopAbs_SOLID); solid.More(); solid.Next())
        ++solids;
    std::printf("solids %d\n", solids);
}

} // namespace

int main(int count, char** arguments) try {
    const std::string_view mode = count == 3 ? arguments[1] : "";
    if (count != 2 && mode != "--solids" && mode != "--read-only") {
        std::fputs("usage: occt_load [--solids | --read-only] FILE\n", stderr);
        return 2;
    }
    STEPControl_Reader reader;
    Message::DefaultMessenger()->ChangePrinters().Clear();
    if (reader.ReadFile(arguments[count - 1]) != IFSelect_RetDone) {
        std::fprintf(stderr, "%s: Open CASCADE cannot read it\n", arguments[count - 1]);
        return 1;
    }
    if (mode == "--read-only")
        return 0;
    std::printf("instances %d\n", reader.StepModel()->NbEntities());
    print_failures(reader);
    print_unknown_entities(*reader.StepModel());
    if (mode == "--solids")
        print_solids(reader);
    return 0;
} catch (const Standard_Failure& failure) {
    std::fprintf(stderr, "%s\n", failure.GetMessageString());
    return 1;
}
