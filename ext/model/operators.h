/* Offers faster kernels to onnxruntime under the names of its own operators, so model files stay standard ONNX. */
#if defined(__x86_64__) && defined(__GNUC__) && !defined(_WIN32)
#define AVX2 __attribute__((target("avx2")))
#define INLINE static inline __attribute__((always_inline))

#include "operators_interface.h"
#include "operators_norm.h"
#include "operators_product.h"

static int has_avx2(void) { return __builtin_cpu_supports("avx2"); }

__attribute__((visibility("default"))) Status RegisterCustomOps(void *options, const ApiBase *base) {
    static void *domain; /* Every session may use it, so it is never released. */
    api = base->GetApi(API_VERSION);
    if (!domain) {
        TRY(CreateCustomOpDomain("com.microsoft", &domain));
        TRY(CustomOpDomain_Add(domain, &NORM));
        TRY(CustomOpDomain_Add(domain, &PRODUCT));
    }
    return api->AddCustomOpDomain(options, domain);
}
#else
static int has_avx2(void) { return 0; }
#endif
