/* Offers faster kernels to onnxruntime under the names of its own operators, so model files stay standard ONNX. */
#include "compiler.h"

#ifdef X86_KERNELS
#define AVX2 __attribute__((target("avx2")))

#include "operators_interface.h"
#include "operators_norm.h"
#include "operators_product.h"

EXPORTED Status RegisterCustomOps(void *options, const ApiBase *base) {
    static void *domain; /* Every session may use it, so it is never released. */
    api = base->GetApi(API_VERSION);
    if (!domain) {
        TRY(CreateCustomOpDomain("com.microsoft", &domain));
        TRY(CustomOpDomain_Add(domain, &NORM));
        TRY(CustomOpDomain_Add(domain, &PRODUCT));
    }
    return api->AddCustomOpDomain(options, domain);
}
#endif
