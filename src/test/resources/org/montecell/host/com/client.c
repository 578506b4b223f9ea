/*
 * A COM client for the tests. It starts a server as the xlwings DLL does, and plays Excel's Range and Workbook.
 * It reads commands from standard input, and answers each with a line. All are words between spaces:
 *
 *   command TEXT        the command line that starts the server; $(CLSID) stands for the class
 *   attach TEXT         a running server's class, or a ProgID, in place of a command
 *   kill                ends the server's job, as Restart does
 *   call NAME N VALUE*  answers "ok VALUE", or "error CODE TEXT"
 *   drop NAME N VALUE*  the same, with nowhere to put the result or the error
 *   log                 what the stand-ins were asked, and how many references to them are left
 *   link-classes        makes the user's registered classes visible, as they are on Windows
 *
 * TEXT is s and four hex digits for each UTF-16 unit. A VALUE is TEXT, e (empty), n and a double's bits, x and an error
 * code, b0 or b1, "t TYPE VALUE" (converted), "& VALUE" (by reference), "l N VALUE*", "m ROWS COLUMNS VALUE*" by rows,
 * "d ROWS COLUMNS VALUE*" (of doubles), "o COUNT VALUE" (a stand-in), "z N" (long text), or $0 and $1 (the last results).
 */
#define COBJMACROS
#include <windows.h>
#include <ole2.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

static char word[1 << 20], asked[1 << 16];
static LONG references;
static CLSID class_id;
static BSTR command;
static HANDLE job;
static IDispatch *server;
static VARIANT results[2];

static char *next_word(void) {
    if (scanf("%1048575s", word) != 1) {
        if (server) IDispatch_Release(server);
        exit(0);
    }
    return word;
}

static BSTR to_text(const char *hex) {
    UINT length = strlen(hex) / 4;
    BSTR text = SysAllocStringLen(NULL, length);
    for (UINT i = 0; i < length; i++) {
        char unit[5] = {0};
        text[i] = strtoul(memcpy(unit, hex + 4 * i, 4), NULL, 16);
    }
    return text;
}

static void print_text(BSTR text) {
    printf(" s");
    for (UINT i = 0; i < SysStringLen(text); i++) printf("%04x", text[i]);
}

/* One object plays every part of Excel. As a Range it has a count of areas and a value. As a VBA project, the value
   names the module that it holds, and a count of 0 refuses access, and of 2 refuses Import. */
typedef struct { IDispatch dispatch; LONG own; long count; VARIANT value; } StandIn;

static const wchar_t *const MEMBERS[] = {L"Value2", L"Count", L"CountLarge", L"Address", L"Name", L"Areas",
    L"VBProject", L"VBComponents", L"Application", L"Item", L"Remove", L"Import", L"Run", L"Date1904"};

static ULONG WINAPI add_ref(IDispatch *self) {
    InterlockedIncrement(&references);
    return InterlockedIncrement(&((StandIn *)self)->own);
}

static ULONG WINAPI release(IDispatch *self) {
    InterlockedDecrement(&references);
    ULONG left = InterlockedDecrement(&((StandIn *)self)->own);
    if (left == 0) VariantClear(&((StandIn *)self)->value);
    return left;
}

static HRESULT WINAPI query(IDispatch *self, REFIID wanted, void **result) {
    *result = IsEqualIID(wanted, &IID_IDispatch) || IsEqualIID(wanted, &IID_IUnknown) ? self : NULL;
    return *result ? (add_ref(self), S_OK) : E_NOINTERFACE;
}

static HRESULT WINAPI type_count(IDispatch *self, UINT *count) { return *count = 0; }

static HRESULT WINAPI type(IDispatch *self, UINT index, LCID locale, ITypeInfo **result) { return E_NOTIMPL; }

static HRESULT WINAPI ids(IDispatch *self, REFIID none, LPOLESTR *names, UINT count, LCID locale, DISPID *id) {
    for (*id = 1; *id <= ARRAYSIZE(MEMBERS); ++*id) {
        if (!wcscmp(names[0], MEMBERS[*id - 1])) return S_OK;
    }
    return DISP_E_UNKNOWNNAME;
}

static HRESULT refuse(EXCEPINFO *exception, const wchar_t *why) {
    *exception = (EXCEPINFO){.bstrDescription = SysAllocString(why), .scode = E_FAIL};
    return DISP_E_EXCEPTION;
}

static HRESULT WINAPI invoke(IDispatch *self, DISPID id, REFIID none, LCID locale, WORD flags, DISPPARAMS *given,
                             VARIANT *result, EXCEPINFO *exception, UINT *faulty) {
    StandIn *object = (StandIn *)self;
    const wchar_t *name = MEMBERS[id - 1];
    VARIANT *first = given->cArgs ? &given->rgvarg[given->cArgs - 1] : NULL;
    BOOL is_run = !wcscmp(name, L"Run");
    if (strlen(asked) < sizeof asked - 500) sprintf(asked + strlen(asked), " %ls", is_run ? V_BSTR(first) : name);
    if (!wcscmp(name, L"Value2") || !wcscmp(name, L"Date1904")) return VariantCopy(result, &object->value);
    if (!wcscmp(name, L"VBProject") && object->count == 0) return refuse(exception, L"Access is not trusted");
    if (!wcscmp(name, L"Item") && wcscmp(V_BSTR(first), V_BSTR(&object->value))) return refuse(exception, L"No such");
    if (!wcscmp(name, L"Import") && object->count == 2) return refuse(exception, L"Import failed");
    if (!wcscmp(name, L"Import") || (is_run && given->cArgs == 2)) CopyFileW(V_BSTR(given->rgvarg), L"C:\\imported.bas", 0);
    if (!wcsncmp(name, L"Count", 5)) {
        V_VT(result) = VT_I4;
        V_I4(result) = wcscmp(name, L"Count") && object->count == 0 ? 6000000 : object->count;
    } else if (!wcscmp(name, L"Address") || !wcscmp(name, L"Name")) {
        V_VT(result) = VT_BSTR;
        V_BSTR(result) = SysAllocString(*name == L'A' ? L"[Book.xlsm]Sheet1!B2" : L"Ann's book.xlsm");
    } else {
        V_VT(result) = VT_DISPATCH;
        add_ref(V_DISPATCH(result) = self);
    }
    return S_OK;
}

static IDispatchVtbl stand_in_methods = {query, add_ref, release, type_count, type, ids, invoke};

static VARIANT read_value(void) {
    VARIANT value = {0};
    char kind = *next_word();
    if (kind == 'n') {
        V_VT(&value) = VT_R8;
        V_UI8(&value) = strtoull(word + 1, NULL, 16);
    } else if (kind == 's') {
        V_VT(&value) = VT_BSTR;
        V_BSTR(&value) = to_text(word + 1);
    } else if (kind == 'z') {
        UINT length = atoi(next_word());
        V_VT(&value) = VT_BSTR;
        V_BSTR(&value) = SysAllocStringLen(NULL, length);
        wmemset(V_BSTR(&value), L'z', length);
    } else if (kind == 'x') {
        V_VT(&value) = VT_ERROR;
        V_ERROR(&value) = strtoul(word + 1, NULL, 16);
    } else if (kind == 'b') {
        V_VT(&value) = VT_BOOL;
        V_BOOL(&value) = word[1] == '1' ? VARIANT_TRUE : VARIANT_FALSE;
    } else if (kind == '$') {
        VariantCopy(&value, &results[word[1] - '0']);
    } else if (kind == 't') {
        VARTYPE wanted = atoi(next_word());
        value = read_value();
        VariantChangeType(&value, &value, 0, wanted);
    } else if (kind == '&') {
        V_VT(&value) = VT_BYREF | VT_VARIANT;
        V_VARIANTREF(&value) = malloc(sizeof(VARIANT));
        *V_VARIANTREF(&value) = read_value();
    } else if (kind == 'o') {
        StandIn *object = calloc(1, sizeof *object);
        object->dispatch.lpVtbl = &stand_in_methods;
        object->count = atoi(next_word());
        object->value = read_value();
        V_VT(&value) = VT_DISPATCH;
        add_ref(V_DISPATCH(&value) = &object->dispatch);
    } else if (kind == 'l' || kind == 'm' || kind == 'd') {
        LONG base = kind != 'l';
        SAFEARRAYBOUND bounds[2] = {{atoi(next_word()), base}, {1, base}};
        if (kind != 'l') bounds[1].cElements = atoi(next_word());
        VARTYPE element = kind == 'd' ? VT_R8 : VT_VARIANT;
        V_VT(&value) = VT_ARRAY | element;
        V_ARRAY(&value) = SafeArrayCreate(element, kind == 'l' ? 1 : 2, bounds);
        for (ULONG i = 0; i < bounds[0].cElements * bounds[1].cElements; i++) {
            LONG at[2] = {base + i / bounds[1].cElements, base + i % bounds[1].cElements};
            VARIANT item = read_value();
            SafeArrayPutElement(V_ARRAY(&value), at, kind == 'd' ? (void *)&V_R8(&item) : &item);
            VariantClear(&item);
        }
    }
    return value;
}

static void print_value(VARIANT *value) {
    if (V_VT(value) == (VT_ARRAY | VT_VARIANT) && SafeArrayGetDim(V_ARRAY(value)) == 2) {
        LONG rows, columns, at[2];
        SafeArrayGetUBound(V_ARRAY(value), 1, &rows);
        SafeArrayGetUBound(V_ARRAY(value), 2, &columns);
        printf(" m %ld %ld", rows, columns);
        for (at[0] = 1; at[0] <= rows; at[0]++) {
            for (at[1] = 1; at[1] <= columns; at[1]++) {
                VARIANT *item;
                SafeArrayPtrOfIndex(V_ARRAY(value), at, (void **)&item);
                print_value(item);
            }
        }
    } else if (V_VT(value) == VT_R8) printf(" n%llx", V_UI8(value));
    else if (V_VT(value) == VT_BSTR) print_text(V_BSTR(value));
    else if (V_VT(value) == VT_ERROR) printf(" x%lx", V_ERROR(value));
    else if (V_VT(value) == VT_BOOL) printf(" b%d", V_BOOL(value) == VARIANT_TRUE);
    else printf(" type%d", V_VT(value));
}

static void kill_server(void) {
    if (server) IDispatch_Release(server);
    if (job) CloseHandle(job);
    server = NULL;
    job = NULL;
}

/* Probes the server that it has. Failing that, it starts one in a job of its own and polls for two minutes. */
static HRESULT connect_server(void) {
    UINT count;
    if (server && SUCCEEDED(IDispatch_GetTypeInfoCount(server, &count))) return S_OK;
    kill_server();
    HRESULT status = CoCreateInstance(&class_id, NULL, CLSCTX_LOCAL_SERVER, &IID_IDispatch, (void **)&server);
    if (status != REGDB_E_CLASSNOTREG || !command) return status;
    wchar_t line[2048], id[39], *slot = wcsstr(command, L"$(CLSID)");
    StringFromGUID2(&class_id, id, 39);
    swprintf(line, 2048, L"%.*ls%ls%ls", (int)(slot - command), command, id, slot + 8);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE};
    job = CreateJobObjectW(NULL, NULL);
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    STARTUPINFOW startup = {sizeof startup};
    PROCESS_INFORMATION shell;
    if (!CreateProcessW(NULL, line, NULL, NULL, FALSE, CREATE_NO_WINDOW | CREATE_SUSPENDED, NULL, NULL, &startup, &shell))
        return HRESULT_FROM_WIN32(GetLastError());
    AssignProcessToJobObject(job, shell.hProcess);
    ResumeThread(shell.hThread);
    for (int i = 0; i < 1200 && status == REGDB_E_CLASSNOTREG && WaitForSingleObject(shell.hProcess, 100); i++)
        status = CoCreateInstance(&class_id, NULL, CLSCTX_LOCAL_SERVER, &IID_IDispatch, (void **)&server);
    return status;
}

static void call(BOOL wants_result) {
    BSTR name = to_text(next_word() + 1);
    VARIANT arguments[8], result = {0};
    DISPPARAMS given = {arguments, NULL, atoi(next_word()), 0};
    for (int i = given.cArgs - 1; i >= 0; i--) arguments[i] = read_value();
    EXCEPINFO exception = {0};
    DISPID id;
    HRESULT status = connect_server();
    if (SUCCEEDED(status)) status = IDispatch_GetIDsOfNames(server, &IID_NULL, &name, 1, 0, &id);
    if (SUCCEEDED(status))
        status = IDispatch_Invoke(server, id, &IID_NULL, 0, wants_result ? 3 : 1, &given, wants_result ? &result : NULL,
                                  wants_result ? &exception : NULL, NULL);
    if (SUCCEEDED(status)) {
        printf("ok");
        print_value(&result);
    } else {
        printf("error %lx", exception.scode ? exception.scode : status);
        print_text(exception.bstrDescription);
    }
    for (UINT i = 0; i < given.cArgs; i++) VariantClear(&arguments[i]);
    VariantClear(&results[1]);
    results[1] = results[0];
    results[0] = result;
}

static void link_classes(void) {
    static const wchar_t target[] = L"\\Registry\\Machine\\Software\\Classes";
    HKEY key;
    RegDeleteTreeW(HKEY_CURRENT_USER, L"Software\\Classes");
    LONG status = RegCreateKeyExW(HKEY_CURRENT_USER, L"Software\\Classes", 0, NULL, REG_OPTION_CREATE_LINK,
                                  KEY_ALL_ACCESS, NULL, &key, NULL);
    if (!status) status = RegSetValueExW(key, L"SymbolicLinkValue", 0, REG_LINK, (BYTE *)target, sizeof target - 2);
    printf("%ld", status);
}

int wmain(void) {
    setvbuf(stdout, NULL, _IOFBF, 1 << 16);
    CoInitialize(NULL); /* one thread, as in Excel */
    for (;; printf("\n"), fflush(stdout)) {
        next_word();
        if (!strcmp(word, "call") || !strcmp(word, "drop")) {
            call(*word == 'c');
        } else if (!strcmp(word, "command")) {
            command = to_text(next_word() + 1);
            CoCreateGuid(&class_id);
        } else if (!strcmp(word, "attach")) {
            printf("%lx", CLSIDFromString(to_text(next_word() + 1), &class_id));
        } else if (!strcmp(word, "kill")) {
            kill_server();
        } else if (!strcmp(word, "link-classes")) {
            link_classes();
        } else if (!strcmp(word, "log")) {
            VariantClear(&results[0]);
            VariantClear(&results[1]);
            printf("%s references=%ld", asked, references);
            *asked = 0;
        }
    }
}
