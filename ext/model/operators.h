/* Offers faster kernels to onnxruntime under the names of its own operators, so model files also run without them. */
#include "compiler.h"

#ifdef X86_KERNELS
#define AVX2 __attribute__((target("avx2")))

#include "operators_interface.h"
#include "operators_norm.h"
#include "operators_product.h"

EXPORTED OrtStatus *RegisterCustomOps(OrtSessionOptions *options, const OrtApiBase *base) {
    static OrtCustomOpDomain *microsoft, *standard; /* Every session may use them, so they are never released. */
    api = base->GetApi(ORT_API_VERSION);
    if (!standard) {
        TRY(CreateCustomOpDomain("com.microsoft", &microsoft));
        TRY(CustomOpDomain_Add(microsoft, &NORM));
        TRY(CustomOpDomain_Add(microsoft, &PRODUCT));
        TRY(CreateCustomOpDomain("", &standard));
        TRY(CustomOpDomain_Add(standard, &PLAIN_NORM));
    }
    TRY(AddCustomOpDomain(options, microsoft));
    return api->AddCustomOpDomain(options, standard);
}
#endif
