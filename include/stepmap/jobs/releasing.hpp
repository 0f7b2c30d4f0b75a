#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/jobs/party.hpp>
#include <stepmap/modules/approval/arm.hpp>
#include <stepmap/modules/date_time/moment.hpp>
#include <stepmap/modules/document_and_version_identification/arm.hpp>

#include <string>

namespace stepmap {

/// What an approval says.
struct approval_terms {
    std::string status = "approved";
    std::string purpose{};
    std::string role = "approver"; ///< That of the one who signs.
};

/// Adds an approval of `object`, signed by `who` at `when`. It takes the people, organizations and
/// statuses that the model has, and leaves earlier approvals as they are. Throws `error`, with the
/// model unchanged, if the object cannot be approved in its protocol, or there is no such day.
STEPMAP_DETAIL_DECL arm::ref<arm::Approval> approve(arm::objects& model, arm::any_ref object,
                                                    const party& who, const moment& when,
                                                    const approval_terms& terms = {});

/// One version of a document, and the file that holds it.
struct attachment {
    std::string id{}; ///< The document's number.
    std::string name{};
    std::string version = "1";
    std::string file{};     ///< Its name; empty if there is none.
    std::string location{}; ///< The folder or URL that has the file.
    std::string role = "mandatory";
};

/// Assigns the document to `object`. A document, version or file that the model has is taken, so
/// a second call adds nothing. Throws `error`, with the model unchanged, if the object cannot have
/// one, as nothing in AP203 can.
STEPMAP_DETAIL_DECL arm::ref<arm::Document_version>
attach_document(arm::objects& model, arm::any_ref object, const attachment& document);

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/jobs/detail/releasing.ipp>
#endif
