; Installs for the current user, with no administrator. The names in ${...} come from installer/product.py.
; Only what was installed is ever removed: a plan saved in the app's folder outlives the app.

Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

!define WINDOW "$INSTDIR\${WINDOW_PROGRAM}.exe"
!define COMMAND "$INSTDIR\${COMMAND_PROGRAM}.exe"
!define UNINSTALLER "$INSTDIR\uninstall.exe"
!define SHORTCUT "$SMPROGRAMS\${NAME}.lnk"
!define PLAN_CLASS "AssignmentPlanner.Plan"
!define CLASS_KEY "Software\Classes\${PLAN_CLASS}"
!define EXTENSION_KEY "Software\Classes\.${PLAN_EXTENSION}"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\${SLUG}"

Name "${NAME}"
OutFile "${TARGET}"
BrandingText "${NAME} ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\${NAME}"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "${NAME}"
VIAddVersionKey FileDescription "${NAME} setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "${PUBLISHER}"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEPAGE_TEXT "${SUMMARY}.$\n$\nThis installs ${NAME} ${VERSION} for you alone, and needs no \
administrator. An earlier version is replaced; your plans and settings are kept."
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "${NAME} will be removed. Your plans are kept."
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; A running program cannot be opened for writing. Going on would leave half of each version.
!macro WaitUntilClosed program
    ${DoWhile} ${FileExists} "${program}"
        ClearErrors
        FileOpen $0 "${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION \
                "${NAME} is open. Save your work, close it, and choose Retry." /SD IDCANCEL IDCANCEL`
            SetErrorLevel 2
            Quit
        ${EndIf}
    ${Loop}
!macroend

!macro RemovePrograms
    !insertmacro WaitUntilClosed "${WINDOW}"
    !insertmacro WaitUntilClosed "${COMMAND}"
    RMDir /r "$INSTDIR\_internal"
    Delete "${WINDOW}"
    Delete "${COMMAND}"
!macroend

Section
    ; The last version's libraries must not be loaded by this one.
    ${If} ${FileExists} "${WINDOW}"
        !insertmacro RemovePrograms
    ${EndIf}
    SetOutPath "$INSTDIR"
    File /r "${PAYLOAD}\*"
    File /oname=LICENSE.txt "${LICENCE}"
    WriteUninstaller "${UNINSTALLER}"

    CreateShortcut "${SHORTCUT}" "${WINDOW}"

    WriteRegStr HKCU "${EXTENSION_KEY}" "" "${PLAN_CLASS}"
    WriteRegStr HKCU "${CLASS_KEY}" "" "${PLAN_KIND}"
    WriteRegStr HKCU "${CLASS_KEY}\DefaultIcon" "" '"${WINDOW}",0'
    WriteRegStr HKCU "${CLASS_KEY}\shell\open\command" "" '"${WINDOW}" "%1"'
    ${RefreshShellIcons}

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "${NAME}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "${WINDOW}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "${PUBLISHER}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"${UNINSTALLER}"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"${UNINSTALLER}" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
    SectionGetSize 0 $0
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize $0
SectionEnd

Section Uninstall
    !insertmacro RemovePrograms
    Delete "$INSTDIR\LICENSE.txt"
    Delete "${UNINSTALLER}"
    RMDir "$INSTDIR"
    Delete "${SHORTCUT}"

    ; Another program may have taken the extension since.
    ReadRegStr $0 HKCU "${EXTENSION_KEY}" ""
    ${If} $0 == "${PLAN_CLASS}"
        DeleteRegKey HKCU "${EXTENSION_KEY}"
    ${EndIf}
    DeleteRegKey HKCU "${CLASS_KEY}"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    ${RefreshShellIcons}
SectionEnd
