/*
 * Stands in for Python under the xlwings add-in, and starts Montecell's COM server. Build it in the folder that
 * "montecell install excel-com" writes, with either of:
 *
 *     gcc -O2 -municode -o montecell-com.exe launcher.c -lole32 -loleaut32 -luuid
 *     cl /O2 /Fe:montecell-com.exe launcher.c ole32.lib oleaut32.lib uuid.lib user32.lib
 *
 * The add-in runs it as: montecell-com.exe -B -c "<Python>serve('{CLSID}')". The Python may hold a licence key, so it is
 * neither passed on nor shown.
 */
#define COBJMACROS
#include <windows.h>
#include <ole2.h>
#include <stdio.h>
#include <string.h>
#include <wchar.h>

enum { GUID_LENGTH = 38, PATH_LENGTH = 2048, OUTPUT_LENGTH = 2000, TEXT_LENGTH = 8192 };

/* The error that the server gives a refusal, so that the VBA module does not ask again. */
#define REFUSED ((HRESULT)0x80040201L)

/* The server prints this once clients can reach it. */
static const char READY[] = " is serving COM class ";

static wchar_t reason[TEXT_LENGTH];

/*
 * The add-in's shell outlives this program, so the add-in would wait two minutes for a server that failed to start.
 * Instead, this object takes the server's place, and answers every call with the reason.
 */

static HRESULT query(void *self, REFIID own, REFIID wanted, void **result) {
    *result = IsEqualIID(wanted, own) || IsEqualIID(wanted, &IID_IUnknown) ? self : NULL;
    return *result ? S_OK : E_NOINTERFACE;
}

static HRESULT WINAPI object_query(IDispatch *self, REFIID wanted, void **result) {
    return query(self, &IID_IDispatch, wanted, result);
}

static ULONG WINAPI object_count(IDispatch *self) {
    return 1;
}

static HRESULT WINAPI object_type_count(IDispatch *self, UINT *count) {
    *count = 0;
    return S_OK;
}

static HRESULT WINAPI object_type(IDispatch *self, UINT index, LCID locale, ITypeInfo **type) {
    *type = NULL;
    return E_NOTIMPL;
}

static HRESULT WINAPI object_ids(IDispatch *self, REFIID none, LPOLESTR *names, UINT count, LCID locale, DISPID *ids) {
    for (UINT i = 0; i < count; i++) {
        ids[i] = 1;
    }
    return S_OK;
}

static HRESULT WINAPI object_invoke(IDispatch *self, DISPID id, REFIID none, LCID locale, WORD flags,
                                    DISPPARAMS *arguments, VARIANT *result, EXCEPINFO *exception, UINT *faulty) {
    if (!exception) {
        return REFUSED;
    }
    ZeroMemory(exception, sizeof *exception);
    exception->bstrSource = SysAllocString(L"Montecell");
    exception->bstrDescription = SysAllocString(reason);
    exception->scode = REFUSED;
    return DISP_E_EXCEPTION;
}

static IDispatchVtbl object_methods = {object_query, object_count, object_count, object_type_count,
                                       object_type,  object_ids,   object_invoke};
static IDispatch object = {&object_methods};

static HRESULT WINAPI factory_query(IClassFactory *self, REFIID wanted, void **result) {
    return query(self, &IID_IClassFactory, wanted, result);
}

static ULONG WINAPI factory_count(IClassFactory *self) {
    return 1;
}

static HRESULT WINAPI factory_create(IClassFactory *self, IUnknown *outer, REFIID wanted, void **result) {
    return object_query(&object, wanted, result);
}

static HRESULT WINAPI factory_lock(IClassFactory *self, BOOL lock) {
    return S_OK;
}

static IClassFactoryVtbl factory_methods = {factory_query, factory_count, factory_count, factory_create, factory_lock};
static IClassFactory factory = {&factory_methods};

/* Serves the reason until the add-in ends this program, on Restart or when Excel closes. */
static int serve_failure(const CLSID *class_id, const wchar_t *cause, const wchar_t *detail) {
    swprintf(reason, TEXT_LENGTH,
             L"Montecell did not start. %ls %ls\nRun \"montecell install excel-com\", and then Restart UDF Server.",
             cause, detail);
    DWORD cookie;
    if (FAILED(CoInitializeEx(NULL, COINIT_MULTITHREADED)) ||
        FAILED(CoRegisterClassObject(class_id, (IUnknown *)&factory, CLSCTX_LOCAL_SERVER, REGCLS_SINGLEUSE, &cookie))) {
        return 1;
    }
    Sleep(INFINITE);
    return 0;
}

/* Copies the class from the last serve('...'), since a workbook's path may hold a GUID too. */
static BOOL find_class(wchar_t *text, CLSID *class_id) {
    static const wchar_t call[] = L"serve('";
    const wchar_t *last = NULL;
    for (const wchar_t *at = GetCommandLineW(); (at = wcsstr(at, call)) != NULL; at++) {
        last = at + wcslen(call);
    }
    if (!last || *last != L'{') {
        return FALSE;
    }
    lstrcpynW(text, last, GUID_LENGTH + 1);
    return SUCCEEDED(CLSIDFromString(text, class_id));
}

/* Reads the first line of a UTF-8 file. */
static BOOL read_line(const wchar_t *path, wchar_t *line) {
    char bytes[PATH_LENGTH] = "";
    FILE *file = _wfopen(path, L"rb");
    if (!file) {
        return FALSE;
    }
    fread(bytes, 1, sizeof bytes - 1, file);
    fclose(file);
    bytes[strcspn(bytes, "\r\n")] = 0;
    return MultiByteToWideChar(CP_UTF8, 0, bytes, -1, line, PATH_LENGTH) > 1;
}

/* Starts the command, and returns a pipe with all its output, or NULL. */
static HANDLE start(wchar_t *command) {
    SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
    HANDLE reading, writing;
    if (!CreatePipe(&reading, &writing, &inherited, 0)) {
        return NULL;
    }
    STARTUPINFOW startup = {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES};
    startup.hStdOutput = startup.hStdError = writing;
    PROCESS_INFORMATION process;
    BOOL started = CreateProcessW(NULL, command, NULL, NULL, TRUE, CREATE_NO_WINDOW, NULL, NULL, &startup, &process);
    CloseHandle(writing);
    return started ? reading : NULL;
}

/* Echoes the output until it ends, for Show Console. Keeps its start, and returns whether the server became ready. */
static BOOL relay(HANDLE output, char *kept) {
    BOOL ready = FALSE;
    char line[OUTPUT_LENGTH] = "";
    size_t line_length = 0, kept_length = 0;
    char next;
    DWORD count;
    while (ReadFile(output, &next, 1, &count, NULL) && count == 1) {
        fputc(next, stderr);
        if (kept_length < OUTPUT_LENGTH - 1) {
            kept[kept_length++] = next;
        }
        if (next == '\n' || line_length == OUTPUT_LENGTH - 1) {
            line_length = 0;
        }
        line[line_length++] = next;
        line[line_length] = 0;
        ready = ready || strstr(line, READY) != NULL;
    }
    kept[kept_length] = 0;
    return ready;
}

int wmain(void) {
    static wchar_t folder[PATH_LENGTH], java[PATH_LENGTH], text[TEXT_LENGTH];
    wchar_t class_text[GUID_LENGTH + 1];
    CLSID class_id;
    if (!find_class(class_text, &class_id)) {
        fputs("This interpreter serves Montecell's functions to the xlwings add-in. It cannot run Python.\n", stderr);
        return 2;
    }
    GetModuleFileNameW(NULL, folder, PATH_LENGTH - 1);
    wchar_t *name = wcsrchr(folder, L'\\');
    if (name) {
        *name = 0;
    }
    swprintf(text, TEXT_LENGTH, L"%ls\\java.txt", folder);
    if (!read_line(text, java)) {
        return serve_failure(&class_id, L"The launcher cannot read", text);
    }
    swprintf(text, TEXT_LENGTH, L"\"%ls\" \"@%ls\\arguments.txt\" --xlwings %ls", java, folder, class_text);
    HANDLE output = start(text);
    if (!output) {
        return serve_failure(&class_id, L"Windows cannot run", java);
    }
    char kept[OUTPUT_LENGTH];
    if (relay(output, kept)) {
        return 0; /* If it ended early, the add-in starts another. */
    }
    MultiByteToWideChar(CP_ACP, 0, kept, -1, text, TEXT_LENGTH);
    return serve_failure(&class_id, L"Java said:", *text ? text : L"nothing");
}
